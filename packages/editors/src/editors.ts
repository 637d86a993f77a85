import { type EditorId, type Pack, type Snippet, withinLimits } from "@snipsmith/pack";
import { helix } from "./helix/index.ts";
import { neovim } from "./neovim/index.ts";
import { omitted } from "./shared/bodies/outcome.ts";
import type { Editor } from "./shared/editor.ts";
import type { Lowered } from "./shared/lowered.ts";
import { sublime } from "./sublime/index.ts";
import { vscode } from "./vscode/index.ts";

/** The first is the reference: the others are exact where they do as it does. */
export const EDITORS: Readonly<Record<EditorId, Editor>> = { vscode, sublime, helix, neovim };

/** One weak entry for a pack, as one for each snippet slows every collection of garbage. */
const loweredByPack = new WeakMap<Pack, Partial<Record<EditorId, Map<Snippet, Lowered>>>>();

/** Lint, the packagers and the catalogue all ask for the same snippets, so each is lowered once. */
export function lower(pack: Pack, snippet: Snippet, editor: EditorId): Lowered {
  return loweredByPack.get(pack)?.[editor]?.get(snippet) ?? lowerAnew(pack, snippet, editor);
}

function lowerAnew(pack: Pack, snippet: Snippet, editor: EditorId): Lowered {
  const lowered = snippet.targets.includes(editor)
    ? withinLimits(snippet.key, () => EDITORS[editor].lower(snippet, pack))
    : omitted(snippet, `\`targets\` leaves out ${editor}`);
  const byEditor = loweredByPack.get(pack);
  const known = byEditor?.[editor];
  if (known) known.set(snippet, lowered);
  else loweredByPack.set(pack, { ...byEditor, [editor]: new Map([[snippet, lowered]]) });
  return lowered;
}

/** The snippets that an editor gets. */
export function emittedFor(pack: Pack, editor: EditorId): Lowered[] {
  return pack.snippets.map((snippet) => lower(pack, snippet, editor)).filter(({ status }) => status !== "omitted");
}
