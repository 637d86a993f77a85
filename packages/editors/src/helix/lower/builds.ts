import { type EmittedBody, fillStops } from "@snipsmith/engine";
import { type BodyNode, LimitError, tabstopsOf } from "@snipsmith/syntax";
import { mayHaveTouchingStops, textsOfPlays } from "../../shared/bodies/touching-stops.ts";
import { model, newerModel } from "../model/index.ts";

export const BUILDS_DIFFER =
  "it is exact in Helix 25.01, but the development build also visits a stop whose default is gone, and tracks nested and touching stops another way, so the same keys give other text there";

/** Whether some way of filling a served body, up to its final stop, gives other text in the two builds. */
export function buildsDiffer(nodes: readonly BodyNode[], body: EmittedBody): boolean {
  if (!mayHaveTouchingStops(nodes)) return false;
  try {
    const plays = textsOfPlays([model, newerModel], body, tabstopsOf(nodes).length + 1, (session, values) =>
      fillStops(session, values, true),
    );
    for (const [stable, newer] of plays) if (stable !== newer) return true;
    return false;
  } catch (error) {
    // `test` reports a transform that runs too long.
    if (error instanceof LimitError) return false;
    throw error;
  }
}
