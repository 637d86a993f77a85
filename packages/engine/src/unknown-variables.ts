import {
  type BodyNode,
  type FieldNode,
  fieldsOf,
  hasField,
  isKnownVariable,
  rewrite,
  type TabstopNode,
  tabstopNode,
  textNode,
  type VariableNode,
  winningDefaults,
} from "@snipsmith/syntax";

function isUnknownVariable(field: FieldNode): boolean {
  return field.kind === "variable" && !isKnownVariable(field.name);
}

/**
 * The unknown variables that VS Code turns into stops, each with its number: after the highest in use, outer ones
 * first, one per name. It does not look inside another variable's default.
 */
export function unknownVariableStops(nodes: readonly BodyNode[]): Map<VariableNode, number> {
  const stops = new Map<VariableNode, number>();
  if (!hasField(nodes, isUnknownVariable)) return stops;

  const fields = fieldsOf(nodes);
  const highest = fields.reduce((max, field) => (field.kind === "tabstop" ? Math.max(max, field.index) : max), 0);
  const winners = winningDefaults(nodes);
  const numbers = new Map<string, number>();
  const opened = new Set<BodyNode>();
  const search = (queue: BodyNode[], defaultOf: (stop: TabstopNode) => TabstopNode): void => {
    for (const node of queue) {
      if (node.kind === "tabstop") {
        const shown = defaultOf(node);
        if (!opened.has(shown)) for (const each of shown.children) queue.push(each);
        opened.add(shown);
      } else if (node.kind === "variable" && node.children.length === 0 && !isKnownVariable(node.name)) {
        const number = numbers.get(node.name) ?? highest + numbers.size + 1;
        numbers.set(node.name, number);
        stops.set(node, number);
      }
    }
  };
  search([...nodes], (stop) => winners.get(stop.index) ?? stop);
  // A default that loses can still be shown, where a stop is nested in itself.
  opened.clear();
  search([...nodes], (stop) => stop);
  return stops;
}

/**
 * Writes those stops out. Every editor then agrees, and VS Code skips its own rewrite, which prints the body
 * and parses it again and so damages transforms.
 */
export function numberUnknownVariables(nodes: readonly BodyNode[], keep?: ReadonlySet<string>): readonly BodyNode[] {
  if (!hasField(nodes, isUnknownVariable)) return nodes;
  const stops = unknownVariableStops(nodes);
  if (stops.size === 0) return nodes;
  return rewrite(nodes, (node) => {
    if (node.kind !== "variable" || keep?.has(node.name)) return node;
    const number = stops.get(node);
    return number === undefined ? node : tabstopNode(number, [textNode(node.name)], node.span);
  });
}
