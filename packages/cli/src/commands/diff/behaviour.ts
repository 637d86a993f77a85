import { numberUnknownVariables } from "@snipsmith/editors";
import { bodyIn, type Snippet } from "@snipsmith/pack";
import { type BodyNode, printTransform, tabstopsOf, winningDefaults } from "@snipsmith/syntax";

/** A text that is the same for bodies that behave the same, however their stops are numbered or their mirrors written. */
function canonical(written: readonly BodyNode[]): string {
  const nodes = numberUnknownVariables(written);
  const winners = winningDefaults(nodes);
  const stops = tabstopsOf(nodes);
  const ranks = new Map(
    [...new Set([0, ...stops.map(({ index }) => index)])].sort((a, b) => a - b).map((index, rank) => [index, rank]),
  );
  const seen = new Set<number>();
  const describe = (node: BodyNode): unknown => {
    if (node.kind === "text") return node.value;
    const transform = node.transform && printTransform(node.transform);
    if (node.kind === "variable")
      return [node.name.replace(/^SELECTION$/, "TM_SELECTED_TEXT"), transform, node.children.map(describe)];
    if (node.index !== 0 && seen.has(node.index)) return [ranks.get(node.index), transform];
    seen.add(node.index);
    const { choices, children } = winners.get(node.index) ?? node;
    return [ranks.get(node.index), transform, choices, children.map(describe)];
  };
  const last = nodes.at(-1);
  // The cursor ends after the text whether or not a `$0` says so.
  const isImplied =
    last?.kind === "tabstop" &&
    last.index === 0 &&
    last.children.length === 0 &&
    stops.filter(({ index }) => index === 0).length === 1;
  return JSON.stringify((isImplied ? nodes.slice(0, -1) : nodes).map(describe));
}

/** What a snippet expands to: one text for each different body among its targets. */
export function behaviourOf(snippet: Snippet): string {
  return [...new Set(snippet.targets.map((editor) => bodyIn(snippet, editor)))]
    .map(({ nodes }) => canonical(nodes))
    .join("\n");
}
