import {
  appendMerged,
  type BodyNode,
  inUsualShape,
  isAlwaysSet,
  isFlat,
  isKnownVariable,
  NONE,
  rewrite,
  type TabstopNode,
  tabstopNode,
  tabstopsOf,
  textNode,
  winningDefaults,
} from "@snipsmith/syntax";

/**
 * Says outright what VS Code works out for itself: a number's winning default stands on its first plain occurrence
 * and nowhere else, defaults that are never shown are gone, and a choice is its first option.
 * `kept` names variables that the editor knows and VS Code does not.
 */
export function withSingleDefaults(
  nodes: readonly BodyNode[],
  reasons: Set<string>,
  kept?: ReadonlySet<string>,
): BodyNode[] {
  if (isFlat(nodes)) return [...nodes];
  const winners = winningDefaults(nodes);
  const placed = new Set<number>();
  const open = new Set<number>();

  const lowerStop = (stop: TabstopNode): BodyNode[] => {
    if (open.has(stop.index)) {
      reasons.add(`stop ${stop.index} is nested in itself, so the inner one is left out; give it its own number`);
      return [];
    }
    if (stop.index !== 0 && (stop.transform || placed.has(stop.index))) {
      return [inUsualShape({ ...stop, children: NONE, choices: undefined })];
    }
    const { choices, children } = winners.get(stop.index) ?? stop;
    if (choices && choices.length > 1) {
      reasons.add("a choice offers only its first option, as a default; use a `matrix` to give each its own prefix");
    }
    placed.add(stop.index);
    open.add(stop.index);
    const lowered = choices ? [textNode(choices[0] ?? "")] : lowerAll(children);
    open.delete(stop.index);
    return [tabstopNode(stop.index, lowered, stop.span)];
  };

  const lowerOne = (node: BodyNode): BodyNode[] => {
    if (node.kind !== "variable") return node.kind === "text" ? [node] : lowerStop(node);
    if (!isKnownVariable(node.name) && !kept?.has(node.name)) return lowerAll(node.children);
    return [inUsualShape({ ...node, children: isAlwaysSet(node.name) ? NONE : lowerAll(node.children) })];
  };

  const lowerAll = (list: readonly BodyNode[]): BodyNode[] => {
    const lowered: BodyNode[] = [];
    for (const node of list) for (const each of lowerOne(node)) appendMerged(lowered, each);
    return lowered;
  };

  const lowered = lowerAll(nodes);
  const orphans = new Set(tabstopsOf(lowered).flatMap(({ index }) => (placed.has(index) ? [] : [index])));
  if (orphans.size === 0) return lowered;
  return rewrite(lowered, (node) => {
    if (node.kind !== "tabstop" || !orphans.delete(node.index)) return node;
    reasons.add(
      `stop ${node.index} is only ever transformed, so it is a plain stop here; add a plain \`$${node.index}\``,
    );
    return { ...node, transform: undefined };
  });
}
