import { bodyIn, type Pack, prefixesIn, type Snippet } from "@snipsmith/pack";
import { isSelectionVariable } from "@snipsmith/syntax";
import {
  emitted,
  foreignVariableReasons,
  languagesWhere,
  missingLanguages,
  omitted,
  type Reasons,
} from "../../shared/bodies/outcome.ts";
import type { Lowered } from "../../shared/lowered.ts";
import { wrapsSelection } from "./action.ts";
import { variantsForHxLsp } from "./for-hx-lsp.ts";
import { variantsForServer } from "./for-server.ts";

/** With the pack's own server, or else with hx-lsp. */
export function lower(snippet: Snippet, pack: Pack, hasServer = pack.manifest.server): Lowered {
  const languages = languagesWhere(snippet.languages, ({ helix }) => helix.length > 0);
  if (languages.length === 0 && snippet.languages.length > 0) {
    return omitted(snippet, missingLanguages(snippet.languages, "Helix language", "helix"));
  }

  const reasons: Reasons = new Set();
  const body = bodyIn(snippet, "helix");
  const prefixes = prefixesIn(snippet, "helix").map(({ value }) => value);
  if (prefixes.length === 0) {
    const isAction = hasServer
      ? body.variables.some(({ name }) => isSelectionVariable(name))
      : wrapsSelection(body.nodes);
    if (!isAction) return omitted(snippet, "Helix reaches a snippet only by its prefix; give it one under `helix`");
    if (hasServer)
      reasons.add("without a prefix it is only a code action, which has no stops; give it one under `helix`");
  }
  if (snippet.keys.length > 0) reasons.add("Helix cannot bind a key to a snippet; use its prefix or action");
  for (const reason of foreignVariableReasons(body)) reasons.add(reason);

  const variants = hasServer
    ? variantsForServer(snippet, languages, reasons)
    : variantsForHxLsp(snippet, pack, languages, prefixes, reasons);
  return emitted(snippet, prefixes, variants, reasons);
}
