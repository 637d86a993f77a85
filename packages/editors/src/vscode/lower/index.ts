import { numberUnknownVariables } from "@snipsmith/engine";
import { bodyIn, prefixesIn, type Snippet } from "@snipsmith/pack";
import { printBody } from "@snipsmith/syntax";
import { emitted, foreignVariableReasons } from "../../shared/bodies/outcome.ts";
import type { Lowered } from "../../shared/lowered.ts";

export function lower(snippet: Snippet): Lowered {
  const { nodes, flatText } = bodyIn(snippet, "vscode");
  // VS Code drops a snippet whose body is empty, which an empty variable can make it.
  const text = (flatText ?? printBody(numberUnknownVariables(nodes))) || "$0";
  const prefixes = prefixesIn(snippet, "vscode").map(({ value }) => value);
  const reasons = new Set(foreignVariableReasons(nodes));
  return emitted(
    snippet,
    prefixes,
    [{ languages: snippet.languages, body: { text }, behaviour: snippet.behaviour }],
    reasons,
  );
}
