import { type BodyNode, hasField, NONE, tabstopNode, tabstopsOf, textNode } from "@snipsmith/syntax";
import { transformsAsStops, withEmptyFinal } from "../../shared/bodies/added-stops.ts";
import type { Reasons } from "../../shared/bodies/outcome.ts";
import { isTransformedStop } from "../../shared/bodies/touching-stops.ts";

export const USE_SERVER = "set `server: true` in pack.yaml";

export const TOUCHING_STOPS =
  "Helix tracks nested and touching stops its own way, so typing gives other text; put text between them";

const CRASH = "Helix 25.01 crashes when a body ends in a numbered stop";
const BECOMES_FINAL = `${CRASH}, so the last stop becomes \`$0\` here; write \`$0\` there, or ${USE_SERVER}`;
const GETS_SPACE = `${CRASH}, so a space is added after it; end the body with text, or ${USE_SERVER}`;

/** Makes a tree with single defaults into one that Helix runs as meant, and without crashing. */
export function lowerStops(nodes: readonly BodyNode[], reasons: Reasons): readonly BodyNode[] {
  const transformed = hasField(nodes, isTransformedStop) ? tabstopsOf(nodes).filter(isTransformedStop) : NONE;
  for (const { index } of transformed) {
    reasons.add(
      `with hx-lsp the transform of stop ${index} does not follow typing, so its text is one more stop to fill in; ${USE_SERVER}`,
    );
  }
  // Newer builds drop the text of `${0:text}`, and 25.01 types into the middle of it.
  const lowered = withEmptyFinal(transformed.length > 0 ? transformsAsStops(nodes) : nodes);
  // Helix refuses an empty body, and leaves the prefix standing.
  return lowered.length === 0 ? [tabstopNode(0)] : withSafeEnd(lowered, reasons);
}

/** `$0` is empty and a variable may be, so neither keeps a stop from the end. */
export function canEndBody(node: BodyNode): boolean {
  return node.kind === "text" || (node.kind === "tabstop" && node.index !== 0);
}

/** Text typed at the very end falls outside the snippet, and the next Tab panics. */
function withSafeEnd(nodes: readonly BodyNode[], reasons: Reasons): readonly BodyNode[] {
  const place = nodes.findLastIndex(canEndBody);
  const last = nodes[place];
  if (last?.kind !== "tabstop") return nodes;

  const stops = tabstopsOf(nodes);
  const after = nodes.slice(place + 1).filter((node) => node.kind === "tabstop");
  const others = stops.filter((stop) => stop !== last && !after.includes(stop));
  const isLastVisited = others.every(({ index }) => index !== 0 && index < last.index);
  const followsStop = nodes.slice(0, place).findLast(canEndBody)?.kind === "tabstop";
  if (isLastVisited && !followsStop && last.children.length === 0 && place + after.length === nodes.length - 1) {
    reasons.add(BECOMES_FINAL);
    return [...nodes.slice(0, place), tabstopNode(0)];
  }
  reasons.add(GETS_SPACE);
  return [...nodes, ...(stops.some(({ index }) => index === 0) ? [] : [tabstopNode(0)]), textNode(" ")];
}
