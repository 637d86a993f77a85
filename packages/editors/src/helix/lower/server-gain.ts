import { numberUnknownVariables } from "@snipsmith/engine";
import { bodyIn, type Pack } from "@snipsmith/pack";
import { needsPlayingServed } from "../../shared/bodies/touching-stops.ts";
import type { ServerGain } from "../../shared/editor.ts";
import type { Lowered } from "../../shared/lowered.ts";
import { lower } from "./index.ts";

/** Playing a body beside the server takes milliseconds, which a pack without one should not pay by the hundred. */
const MAX_PLAYED = 50;

/** How many more snippets the server would make exact than hx-lsp does. */
export function gainWithServer(pack: Pack, withHxLsp: readonly Lowered[]): ServerGain {
  const isExact = ({ snippet }: Lowered): boolean => lower(snippet, pack, true).status === "exact";
  const toPlay: Lowered[] = [];
  let count = 0;
  for (const each of withHxLsp) {
    if (needsPlayingServed(numberUnknownVariables(bodyIn(each.snippet, "helix").nodes))) toPlay.push(each);
    else if (each.status === "degraded" && (isPlain(each) || isExact(each))) count++;
  }
  const isLowerBound = toPlay.length > MAX_PLAYED;
  for (const each of toPlay) count += Number(!isLowerBound && isExact(each)) - Number(each.status === "exact");
  return { count, isLowerBound };
}

/** Most are, and have nothing that the server could lose. */
function isPlain({ snippet, prefixes }: Lowered): boolean {
  return (
    prefixes.length > 0 &&
    snippet.keys.length === 0 &&
    !snippet.behaviour &&
    bodyIn(snippet, "helix").flatText !== undefined
  );
}
