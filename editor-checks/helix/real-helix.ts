import { setTimeout as sleep } from "node:timers/promises";
import type { Insertion } from "@snipsmith/editors";
import type { Step } from "@snipsmith/pack";
import type { HelixBuild } from "./install.ts";
import { inHelix, type Place, type RunningHelix } from "./running-helix.ts";

export interface HelixPlay {
  /** A folder with `languages.toml` and perhaps `snippets/` and `actions/`, as a build or an install leaves it. */
  readonly config: string;
  readonly insertion: Place & Pick<Insertion, "selection">;
  /** Other files of the workspace. */
  readonly project?: Record<string, string>;
  /**
   * What stands before the cursor when the completion with this label is accepted. It is in the file from the start,
   * as hx-lsp now and then offers nothing after keys that come faster than a person's. A selection is changed away for it.
   */
  readonly complete?: { readonly typed: string; readonly label: string };
  /** The title of the code action to run on the selection. */
  readonly action?: string;
  readonly steps?: readonly Step[];
  /** How many edits the server will have made once the item is in, and after each step. Keys then wait for them. */
  readonly edits?: readonly number[];
  /** The pause before each step, in milliseconds. By default all keys come at once. */
  readonly pauses?: readonly number[];
  /** How often to undo at the end. */
  readonly undos?: number;
  /** A text to give the server time for. The result is the file's real text either way. */
  readonly awaited?: string;
}

const KEYS = { tab: "Tab", shiftTab: "BTab", backspace: "BSpace" } as const;

/** An edit of the server's that is this late will not come. */
const PATIENCE_MS = 4000;
/** Long enough for an edit that should not come to show. */
const QUIET_MS = 40;

export const APPLIED = /"applied":true/;

function selecting({ document, selection }: HelixPlay["insertion"]): string {
  const length = [...document.slice(selection.start, selection.end).replaceAll("\r\n", "\n")].length;
  return length > 1 ? `v${length - 1}lv` : "";
}

async function runAction(helix: RunningHelix, title: string, insertion: HelixPlay["insertion"]): Promise<void> {
  await helix.terminal.type(`${selecting(insertion)} a`);
  const menu = await helix.terminal.shows(`the action ${title}`, (screen) => screen.includes(title));
  const row = menu.split("\n").findIndex((each) => each.includes(title));
  // The menu opens on the line below the cursor, and hx-lsp has actions of its own in it.
  const firstRow = insertion.document.slice(0, insertion.selection.end).split("\n").length;
  await helix.terminal.keys(...Array.from({ length: row - firstRow }, () => "C-n"), "Enter");
  await helix.terminal.shows("a change", (screen) => screen.includes("[+]"));
}

async function pressAll(helix: RunningHelix, { steps = [], edits, pauses }: HelixPlay): Promise<void> {
  const { terminal } = helix;
  const editsAfter = async (count: number): Promise<void> => {
    const end = Date.now() + PATIENCE_MS;
    await helix.terminal.until("an edit", () => helix.count(APPLIED) >= (edits?.[count] ?? 0) || Date.now() > end);
  };
  const sent = [terminal.keys("Enter")];
  for (const [place, step] of steps.entries()) {
    if (edits) await editsAfter(place);
    if (pauses) await sleep(pauses[place]);
    if (typeof step === "string") sent.push(terminal.keys(KEYS[step]));
    else if ("type" in step) sent.push(terminal.type(step.type));
  }
  if (edits) await editsAfter(steps.length);
  await Promise.all([...sent, terminal.keys("C-g")]);
}

/** The text once the server has no more to say. */
export async function settledText(helix: RunningHelix, awaited: string | undefined): Promise<string> {
  for (const end = Date.now() + PATIENCE_MS; ; ) {
    const before = helix.count(/workspace\/applyEdit/);
    const text = await helix.saved();
    if (awaited === undefined) return text;
    await sleep(QUIET_MS);
    if ((text === awaited && helix.count(/workspace\/applyEdit/) === before) || Date.now() > end) return text;
  }
}

async function playOne(helix: RunningHelix, play: HelixPlay): Promise<string> {
  const { insertion, complete, action } = play;
  const { document, selection } = insertion;
  const isOvertyped = complete && selection.start < selection.end;
  const before = document.slice(0, selection.start) + (isOvertyped ? "" : (complete?.typed ?? ""));
  await helix.open({ ...insertion, document: before + document.slice(selection.start) }, before.length, play.project);
  if (action !== undefined) await runAction(helix, action, insertion);
  if (complete) {
    await helix.terminal.type(isOvertyped ? `${selecting(insertion)}c${complete.typed}` : "i");
    await helix.select(complete.label);
    await pressAll(helix, play);
  }
  if (play.undos) await helix.terminal.type("u".repeat(play.undos));
  return settledText(helix, play.awaited);
}

/** Gives the saved file of each. A crash or a missing menu gives an `Error` in its place. */
export function playInHelix(plays: readonly HelixPlay[], build: HelixBuild = "stable"): Promise<(string | Error)[]> {
  return inHelix(
    plays.map((play) => ({
      setup: { config: play.config, build, tabSize: play.insertion.tabSize },
      run: (helix) => playOne(helix, play),
    })),
  );
}
