import { applyTransform, type BodyNode, LimitError, rewrite, rewriteText, textNode } from "@snipsmith/syntax";
import { LIMITS } from "../limits.ts";
import { withCommas } from "../wording.ts";

/** The values of a pack's `variables` and of one member of a matrix. */
export type Constants = ReadonlyMap<string, string>;

export function bodyGrowthError(cause: string): LimitError {
  const message = `${cause} this past the size limit of ${withCommas(LIMITS.bodyGrowth)} added characters`;
  return new LimitError(message, "repeat less text");
}

function growthMeter(): (value: string) => string {
  let growth = 0;
  return (value: string): string => {
    growth += value.length;
    if (growth > LIMITS.bodyGrowth) throw bodyGrowthError("variables grow");
    return value;
  };
}

/** Replaces `$NAME` and `${NAME}` in text that has no other syntax. Other names stay as they are. */
export function fillText(text: string, constants: Constants, meter?: (value: string) => string): string {
  if (constants.size === 0) return text;
  const metered = meter ?? growthMeter();
  return text.replace(/\$(?:\{(\w+)\}|(\w+))/g, (written, braced?: string, bare?: string) => {
    const value = constants.get(braced ?? bare ?? "");
    return value === undefined ? written : metered(value);
  });
}

/** Constants go in as text, so a `$` or `}` in one is never syntax. */
export function fillBody(nodes: readonly BodyNode[], constants: Constants): readonly BodyNode[] {
  if (constants.size === 0) return nodes;
  const metered = growthMeter();
  const filled = rewriteText(nodes, (text, place) => (place === "text" ? text : fillText(text, constants, metered)));
  return rewrite(filled, (node) => {
    if (node.kind === "tabstop" && node.choices?.includes("")) {
      const choices = node.choices.filter(Boolean);
      return { ...node, choices: choices.length > 0 ? choices : undefined };
    }
    const value = node.kind === "variable" ? constants.get(node.name) : undefined;
    if (node.kind !== "variable" || value === undefined) return node;
    if (value === "" && !node.transform) return node.children;
    return textNode(metered(node.transform ? applyTransform(node.transform, value) : value), node.span);
  });
}
