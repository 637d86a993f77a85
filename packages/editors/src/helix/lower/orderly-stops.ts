import type { BodyNode } from "@snipsmith/syntax";

/**
 * Whether Helix surely fills these stops as VS Code does, so that the models need not be played. That holds where numbers
 * rise through the body, and each stop that touches or holds another has no mirror and a default that starts with text,
 * as in `f(${1:a}${2:, ${3:b}})`. A test holds this to the models.
 */
export function areOrderly(nodes: readonly BodyNode[]): boolean {
  const apart = new Set<number>();
  let highest = 0;
  const check = (list: readonly BodyNode[], isNested: boolean): boolean =>
    list.every((node, place) => {
      if (node.kind !== "tabstop") return true;
      const [before, after] = [list[place - 1], list[place + 1]];
      if (node.index === 0) return !isNested && node.children.length === 0 && after?.kind !== "tabstop";
      const touches = before?.kind === "tabstop" || (after?.kind === "tabstop" && after.index !== 0);
      const isApart = !isNested && !touches && node.children.every(({ kind }) => kind !== "tabstop");
      if (node.index <= highest) return isApart && apart.has(node.index);
      highest = node.index;
      if (isApart) apart.add(node.index);
      const [first] = node.children;
      return isApart || (first?.kind === "text" && first.value.trim() !== "" && check(node.children, true));
    });
  return check(nodes, false);
}
