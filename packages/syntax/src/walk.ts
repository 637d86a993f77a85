import {
  appendMerged,
  type BodyNode,
  type FieldNode,
  inUsualShape,
  NONE,
  type TabstopNode,
  textNode,
  type VariableNode,
} from "./tree.ts";

/** Visits each node in document order. `ancestors` runs from the outermost and is reused between calls. */
export function walk(
  nodes: readonly BodyNode[],
  visit: (node: BodyNode, ancestors: readonly FieldNode[]) => void,
  ancestors: FieldNode[] = [],
): void {
  for (const node of nodes) {
    visit(node, ancestors);
    if (node.kind === "text" || node.children.length === 0) continue;
    ancestors.push(node);
    walk(node.children, visit, ancestors);
    ancestors.pop();
  }
}

/** Every tabstop and variable, in document order. */
export function fieldsOf(nodes: readonly BodyNode[]): FieldNode[] {
  return addFields(nodes, []);
}

/** Every step calls this for every snippet, so it does without `walk`'s ancestors and callback. */
function addFields(nodes: readonly BodyNode[], fields: FieldNode[]): FieldNode[] {
  for (const node of nodes) {
    if (node.kind === "text") continue;
    fields.push(node);
    if (node.children.length > 0) addFields(node.children, fields);
  }
  return fields;
}

export function tabstopsOf(nodes: readonly BodyNode[]): TabstopNode[] {
  return fieldsOf(nodes).filter((field) => field.kind === "tabstop");
}

/** Most bodies have none, and for those it makes no list. */
export function variablesOf(nodes: readonly BodyNode[]): readonly VariableNode[] {
  return hasField(nodes, isVariable) ? fieldsOf(nodes).filter(isVariable) : NONE;
}

function isVariable(field: FieldNode): field is VariableNode {
  return field.kind === "variable";
}

/** Whether any tabstop or variable, however deep, passes the test. */
export function hasField(nodes: readonly BodyNode[], test: (field: FieldNode) => boolean): boolean {
  for (const node of nodes) {
    if (node.kind !== "text" && (test(node) || (node.children.length > 0 && hasField(node.children, test))))
      return true;
  }
  return false;
}

/** Rebuilds a tree from the leaves up. `replace` sees a node whose children are already rewritten. */
export function rewrite(
  nodes: readonly BodyNode[],
  replace: (node: BodyNode) => BodyNode | readonly BodyNode[],
): BodyNode[] {
  const result: BodyNode[] = [];
  for (const node of nodes) {
    const given = node.kind === "text" ? node : withChildrenRewritten(node, replace);
    const replacement = replace(given);
    if (replacement === given) appendMerged(result, given);
    else {
      for (const each of "kind" in replacement ? [replacement] : replacement)
        appendMerged(result, each.kind === "text" ? each : inUsualShape(each));
    }
  }
  return result;
}

function withChildrenRewritten(field: FieldNode, replace: Parameters<typeof rewrite>[1]): FieldNode {
  if (field.children.length === 0) return field;
  const children = rewrite(field.children, replace);
  const isSame =
    children.length === field.children.length && children.every((child, at) => child === field.children[at]);
  return isSame ? field : inUsualShape({ ...field, children });
}

/** Rewrites all literal text that a body can insert: text, choice options, formats and their branches. */
export function rewriteText(
  nodes: readonly BodyNode[],
  change: (text: string, place: "text" | "choice" | "format") => string,
): BodyNode[] {
  const inFormat = (text: string | undefined): string | undefined =>
    text === undefined ? undefined : change(text, "format");
  return rewrite(nodes, (node) => {
    if (node.kind === "text") return textNode(change(node.value, "text"), node.span);
    if (node.kind === "tabstop" && node.choices) {
      return { ...node, choices: node.choices.map((option) => change(option, "choice")) };
    }
    if (!node.transform) return node;
    const format = node.transform.format.map((part) =>
      part.kind === "text"
        ? { ...part, value: change(part.value, "format") }
        : { ...part, ifText: inFormat(part.ifText), elseText: inFormat(part.elseText) },
    );
    return { ...node, transform: { ...node.transform, format } };
  });
}

/**
 * Whether a body is only text and stops, each with a number of its own and at most text as its default.
 * Most bodies are, and most steps of lowering have nothing to do on them.
 */
export function isFlat(nodes: readonly BodyNode[]): boolean {
  let seen = 0;
  for (const node of nodes) {
    if (node.kind === "text") continue;
    if (node.kind === "variable" || node.transform || node.choices || node.index > 30) return false;
    const isNested = node.children.length > 1 || (node.children[0] && node.children[0].kind !== "text");
    if (isNested || seen & (1 << node.index)) return false;
    seen |= 1 << node.index;
  }
  return true;
}
