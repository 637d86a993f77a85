import { bodyIn, prefixesIn, type Snippet } from "@snipsmith/pack";
import { printBody } from "@snipsmith/syntax";
import type { Lowered } from "../../editor.ts";
import { emitted } from "../../lowering/outcome.ts";
import { numberUnknownVariables, sublimeOnlyReasons } from "../../lowering/unknown-variables.ts";

export function lower(snippet: Snippet): Lowered {
  const { nodes } = bodyIn(snippet, "vscode");
  // VS Code drops a snippet whose body is empty, which an empty variable can make it.
  const text = printBody(numberUnknownVariables(nodes)) || "$0";
  const prefixes = prefixesIn(snippet, "vscode").map(({ value }) => value);
  const reasons = new Set(sublimeOnlyReasons(nodes));
  return emitted(snippet, prefixes, [{ languages: snippet.languages, body: { text } }], reasons);
}
