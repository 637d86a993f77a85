import { numberUnknownVariables } from "@snipsmith/engine";
import { bodyIn, prefixesIn, type Snippet } from "@snipsmith/pack";
import { printBody } from "@snipsmith/syntax";
import { emitted, foreignVariableReasons } from "../../shared/bodies/outcome.ts";
import type { Lowered } from "../../shared/lowered.ts";

export function lower(snippet: Snippet): Lowered {
  const body = bodyIn(snippet, "vscode");
  // VS Code drops a snippet whose body is empty, which an empty variable can make it.
  const text = (body.flatText ?? printBody(numberUnknownVariables(body.nodes))) || "$0";
  const prefixes = prefixesIn(snippet, "vscode").map(({ value }) => value);
  const reasons = new Set(foreignVariableReasons(body));
  return emitted(
    snippet,
    prefixes,
    [{ languages: snippet.languages, body: { text }, behaviour: snippet.behaviour }],
    reasons,
  );
}
