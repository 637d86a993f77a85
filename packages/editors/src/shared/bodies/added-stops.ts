// What an editor cannot do by itself becomes a stop after the body's own.
import {
  applyTransform,
  type BodyNode,
  defaultText,
  hasField,
  LimitError,
  printBody,
  printTransform,
  rewrite,
  type TabstopNode,
  type Transform,
  tabstopNode,
  tabstopsOf,
  textNode,
} from "@snipsmith/syntax";

/** A default is a convenience, so a transform that runs too long gives none. `test` reports it. */
export function transformedOrEmpty(transform: Transform, input: string): string {
  try {
    return applyTransform(transform, input);
  } catch (error) {
    if (error instanceof LimitError) return "";
    throw error;
  }
}

/** Gives a maker of stops that come after all of a body's own. Those made with one key mirror each other. */
export function stopAdder(body: readonly BodyNode[]): (key: string, children: readonly BodyNode[]) => TabstopNode {
  const numbers = new Map<string, number>();
  let highest: number | undefined;
  return (key, children) => {
    const mirrored = numbers.get(key);
    if (mirrored !== undefined) return tabstopNode(mirrored);
    highest = (highest ?? tabstopsOf(body).reduce((max, { index }) => Math.max(max, index), 0)) + 1;
    numbers.set(key, highest);
    return tabstopNode(highest, children);
  };
}

/** For an editor that runs none. Each transform becomes a stop after the others, holding the result for the default. */
export function transformsAsStops(nodes: readonly BodyNode[]): BodyNode[] {
  const addStop = stopAdder(nodes);
  const textOf = defaultText(nodes);
  return rewrite(nodes, (node) => {
    if (node.kind !== "tabstop" || !node.transform) return node;
    const shown = transformedOrEmpty(node.transform, textOf([tabstopNode(node.index)]));
    return addStop(node.index + printTransform(node.transform), shown === "" ? [] : [textNode(shown)]);
  });
}

/** For an editor whose final stop is one bare cursor: the text of `${0:text}` goes into a last numbered stop. */
export function withEmptyFinal(nodes: readonly BodyNode[]): readonly BodyNode[] {
  const hasText = hasField(
    nodes,
    (field) => field.kind === "tabstop" && field.index === 0 && field.children.length > 0,
  );
  return hasText ? withNumberedFinal(nodes) : nodes;
}

/** Makes each `$0` a stop after all others, and puts a bare one after the first. */
export function withNumberedFinal(nodes: readonly BodyNode[]): readonly BodyNode[] {
  const addStop = stopAdder(nodes);
  let count = 0;
  return rewrite(nodes, (node) => {
    if (node.kind !== "tabstop" || node.index !== 0) return node;
    // Each `$0` keeps its own text, so they share a number only where that is the same.
    const stop = addStop(printBody(node.children), node.children);
    return count++ === 0 ? [stop, tabstopNode(0)] : stop;
  });
}
