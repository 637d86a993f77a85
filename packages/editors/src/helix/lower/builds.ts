import { BLANK_INSERTION, type EmittedBody, fillStops } from "@snipsmith/engine";
import { type BodyNode, LimitError, tabstopsOf } from "@snipsmith/syntax";
import { mayHaveTouchingStops, STOPS_TO_PLAY, TYPES_AT } from "../../shared/bodies/touching-stops.ts";
import { model, newerModel } from "../model/index.ts";

export const BUILDS_DIFFER =
  "it is exact in Helix 25.01, but the development build also visits a stop whose default is gone, and tracks nested and touching stops another way, so the same keys give other text there";

/** Whether some way of filling a served body, up to its final stop, gives other text in the two builds. */
export function buildsDiffer(nodes: readonly BodyNode[], body: EmittedBody): boolean {
  if (!mayHaveTouchingStops(nodes)) return false;
  const length = Math.min(STOPS_TO_PLAY, tabstopsOf(nodes).length + 1);
  const [insertInStable, insertInNewer] = [model(body), newerModel(body)];
  try {
    return TYPES_AT.some((types) => {
      const values = Array.from({ length }, (_, at) => (types(at) ? `t${at}` : undefined));
      const [stable, newer] = [insertInStable(BLANK_INSERTION), insertInNewer(BLANK_INSERTION)];
      const filled = fillStops(stable, values, true);
      fillStops(newer, values.slice(0, filled), true);
      return stable.text !== newer.text;
    });
  } catch (error) {
    // `test` reports a transform that runs too long.
    if (error instanceof LimitError) return false;
    throw error;
  }
}
