import type { BodyNode, TabstopNode } from "./tree.ts";
import { tabstopsOf } from "./walk.ts";

export function hasDefault(stop: TabstopNode): boolean {
  return stop.children.length > 0 || stop.choices !== undefined;
}

/** For each number, the occurrence whose default VS Code shows in all of them. Each `$0` keeps its own. */
export function winningDefaults(nodes: readonly BodyNode[]): Map<number, TabstopNode> {
  const winners = new Map<number, TabstopNode>();
  for (const stop of tabstopsOf(nodes)) {
    if (stop.index !== 0 && hasDefault(stop) && !winners.has(stop.index)) winners.set(stop.index, stop);
  }
  return winners;
}

/**
 * Whether copying defaults into mirrors makes more than `limit` characters and fields.
 * It gives up at the limit, so a body that doubles at every stop costs no more than that.
 */
export function expandsBeyond(nodes: readonly BodyNode[], limit: number, maxDepth: number): boolean {
  const winners = winningDefaults(nodes);
  const open = new Set<number>();
  let size = 0;
  const exceeds = (list: readonly BodyNode[], depth: number): boolean =>
    depth > maxDepth ||
    list.some((node) => {
      size += node.kind === "text" ? node.value.length : 1;
      if (size > limit) return true;
      if (node.kind === "text") return false;
      const winner = node.kind === "tabstop" && !open.has(node.index) ? winners.get(node.index) : undefined;
      if (!winner) return exceeds(node.children, depth + 1);
      for (const option of winner.choices ?? []) size += option.length;
      open.add(winner.index);
      const exceeded = exceeds(winner.children, depth + 1);
      open.delete(winner.index);
      return exceeded;
    });
  return exceeds(nodes, 0) || size > limit;
}

/** Gives a reader of the text that parts of `body` show before anything is typed or any variable is set. */
export function defaultText(body: readonly BodyNode[]): (nodes: readonly BodyNode[]) => string {
  const winners = winningDefaults(body);
  const open = new Set<number>();
  const textOf = (node: BodyNode): string => {
    if (node.kind === "text") return node.value;
    if (node.kind === "variable") return node.children.map(textOf).join("");
    if (open.has(node.index)) return "";
    const { choices, children } = winners.get(node.index) ?? node;
    open.add(node.index);
    const text = choices?.[0] ?? children.map(textOf).join("");
    open.delete(node.index);
    return text;
  };
  return (nodes) => nodes.map(textOf).join("");
}
