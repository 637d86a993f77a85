import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { EmittedBody, Insertion } from "@snipsmith/editors";
import { model, newerModel } from "@snipsmith/editors/helix-model";
import { ServedSession } from "@snipsmith/editors/served-model";
import type { Pack, Step } from "@snipsmith/pack";
import type { HelixBuild } from "./install.ts";
import { writeHelixFolder } from "./playing.ts";

/** A pack's Helix folder, wired to its server by hand as `languages.server.toml` says. */
export async function writeServedFolder(pack: Pack): Promise<string> {
  const folder = await writeHelixFolder(pack);
  const wiring = readFileSync(join(folder, "languages.server.toml"), "utf8");
  writeFileSync(join(folder, "languages.toml"), wiring.replace("/path/to", folder));
  return folder;
}

export function servedSession(body: EmittedBody, insertion: Insertion, build: HelixBuild = "stable"): ServedSession {
  const session = (build === "stable" ? model : newerModel)(body)(insertion);
  if (session instanceof ServedSession) return session;
  throw new Error("this body is for hx-lsp");
}

/** One step for each character, and none for a choice. */
function singleKeys(steps: readonly Step[]): Step[] {
  return steps.flatMap((step): Step[] => {
    if (typeof step === "string") return [step];
    return "type" in step ? [...step.type].map((type) => ({ type })) : [];
  });
}

/** The keys that fill the stops in a build. The newer one takes one more Tab for each stop whose default is gone. */
export function fillingKeys(
  session: ServedSession,
  steps: readonly Step[],
  build: HelixBuild,
): { steps: Step[]; edits: number[] } {
  const edits = [session.serverEdits.length];
  const keys = singleKeys(steps).flatMap((key) => {
    const { isActive, position } = session;
    if (key === "tab" && !isActive) return [];
    session.press(key);
    const presses = build === "newer" ? Math.max(1, session.position - position) : 1;
    edits.push(...Array<number>(presses).fill(session.serverEdits.length));
    return Array<Step>(presses).fill(key);
  });
  return { steps: keys, edits };
}

/** When the server lets go, it sends nothing that the next key could wait for. */
const GIVING_UP_MS = 500;

/**
 * Presses one key for each step, and gives the number of the server's edits before the first and after each. It leaves
 * out Tab and Shift-Tab once the snippet has ended: the model ignores them, and Helix would move the cursor or indent.
 */
export function pressAsKeys(
  session: ServedSession,
  steps: readonly Step[],
): { steps: Step[]; edits: number[]; pauses: number[] } {
  const edits = [session.serverEdits.length];
  const pauses = [session.givenUp > 0 ? GIVING_UP_MS : 0];
  const keys = singleKeys(steps).filter((key) => {
    if (!session.isActive && (key === "tab" || key === "shiftTab")) return false;
    const { givenUp } = session;
    session.press(key);
    edits.push(session.serverEdits.length);
    pauses.push(session.givenUp > givenUp ? GIVING_UP_MS : 0);
    return true;
  });
  return { steps: keys, edits, pauses };
}
