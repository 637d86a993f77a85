import { type EmittedBody, numberUnknownVariables, withSingleDefaults } from "@snipsmith/engine";
import { bodyIn, type Language, type Pack, quoted, type Snippet, type SnippetBody } from "@snipsmith/pack";
import { type BodyNode, printBody, rewrite, textNode, variableNode } from "@snipsmith/syntax";
import { lostBehaviourReasons, type Reasons, variantsByComments } from "../../shared/bodies/outcome.ts";
import { editsDifferently, hasTouchingStops } from "../../shared/bodies/touching-stops.ts";
import type { Variant } from "../../shared/lowered.ts";
import { HX_LSP_NAMES } from "../model/hx-lsp.ts";
import { model } from "../model/index.ts";
import { areOrderly } from "./orderly-stops.ts";
import { lowerStops, TOUCHING_STOPS, USE_SERVER } from "./stops.ts";
import { lowerVariables, withoutDefaults } from "./variables.ts";

const NOT_A_WORD = `hx-lsp offers nothing once anything but a letter or digit is typed; add a plain prefix, or ${USE_SERVER}`;

export function hxLspPrefixFault(prefix: string): string | undefined {
  return /^[\p{L}\p{N}]+$/u.test(prefix) ? undefined : NOT_A_WORD;
}

export function variantsForHxLsp(
  snippet: Snippet,
  pack: Pack,
  languages: readonly Language[],
  prefixes: readonly string[],
  reasons: Reasons,
): Variant[] {
  const firstPrefix = prefixes[0];
  if (firstPrefix !== undefined && prefixes.every(hxLspPrefixFault)) {
    reasons.add(`at the prefix ${quoted(firstPrefix)}, ${hxLspPrefixFault(firstPrefix)}`);
  }
  if (snippet.include.length + snippet.exclude.length > 0) {
    reasons.add(`it is offered in every file, as hx-lsp has no \`include\` or \`exclude\`; ${USE_SERVER}`);
  }
  for (const reason of lostBehaviourReasons(snippet.behaviour, `as hx-lsp only inserts text; ${USE_SERVER}`)) {
    reasons.add(reason);
  }

  const body = bodyIn(snippet, "helix");
  if (body.flatText !== undefined) return [forFiles({ languages, body: emit(body.nodes, body, reasons) })];
  return variantsByComments(
    numberUnknownVariables(body.nodes),
    languages,
    () => pack.languages.common().filter(({ helix }) => helix.length > 0),
    (nodes) =>
      emit(lowerVariables(withSingleDefaults(withoutDefaults(nodes, reasons), reasons), reasons), body, reasons),
  ).map(forFiles);
}

function forFiles({ languages, body }: Variant): Variant {
  return { languages, body, goesByFile: true, ignoresGlobs: true };
}

function emit(nodes: readonly BodyNode[], written: SnippetBody, reasons: Reasons): EmittedBody {
  const lowered = lowerStops(nodes, reasons);
  if (hasTouchingStops(lowered) && !areOrderly(lowered) && editsDifferently(model, lowered))
    reasons.add(TOUCHING_STOPS);
  const text = (lowered === written.nodes ? written.flatText : undefined) ?? printBody(lowered);
  return { text: text.includes("\\$") ? printBody(hideVariableNames(lowered)) : text };
}

/** A braced name can also be closed by the brace of the default that it ends. */
const BEFORE_NAME = new RegExp(`(?<=\\$)(?=${HX_LSP_NAMES})|(?<=\\$\\{)(?=(?:${HX_LSP_NAMES})(?:\\}|$))`, "i");

/** hx-lsp would replace `\$uuid`, so an unset variable, which Helix drops, goes between the `$` and the name. */
function hideVariableNames(nodes: readonly BodyNode[]): BodyNode[] {
  return rewrite(nodes, (node) => {
    if (node.kind !== "text" || !node.value.includes("$")) return node;
    return node.value
      .split(BEFORE_NAME)
      .flatMap((part, place) => [...(place > 0 ? [variableNode("_")] : []), textNode(part)]);
  });
}
