import { numberUnknownVariables } from "@snipsmith/engine";
import { bodyIn, prefixesIn, printKeyBinding, quoted, type Snippet } from "@snipsmith/pack";
import { type BodyNode, fieldsOf, printBody, rewrite, textNode } from "@snipsmith/syntax";
import { emitted, foreignVariableReasons, omitted, type Reasons } from "../../shared/bodies/outcome.ts";
import { servedEditsDifferently } from "../../shared/bodies/touching-stops.ts";
import type { Lowered } from "../../shared/lowered.ts";
import { asOffered } from "../../shared/server/offered.ts";
import { keyNotation } from "../keys.ts";
import { model } from "../model/index.ts";
import { flatten } from "./flatten.ts";

export function prefixFault(prefix: string): string | undefined {
  return /[\r\n]/.test(prefix) ? "a prefix cannot span lines" : undefined;
}

/** A body with none of its variables set, and with all of them. */
function extremes(nodes: readonly BodyNode[]): (readonly BodyNode[])[] {
  if (fieldsOf(nodes).every(({ kind }) => kind === "tabstop")) return [nodes];
  return [
    rewrite(nodes, (node) => (node.kind === "variable" ? node.children : node)),
    rewrite(nodes, (node) => (node.kind === "variable" ? textNode("value") : node)),
  ];
}

/** The server lowers a body itself, once its variables have values. This only finds what will differ. */
export function lower(snippet: Snippet): Lowered {
  const prefixes = prefixesIn(snippet, "neovim").flatMap(({ value }) => (prefixFault(value) ? [] : value));
  const unbound = snippet.keys.filter(({ value }) => keyNotation(value) === undefined);
  if (prefixes.length === 0 && unbound.length === snippet.keys.length) {
    return omitted(
      snippet,
      "Neovim reaches a snippet by a prefix or by a key that it can map; give it one under `neovim`",
    );
  }

  const written = bodyIn(snippet, "neovim");
  const nodes = numberUnknownVariables(written.nodes);
  const { behaviour, languages } = snippet;
  const body = { text: printBody(nodes), served: { isLasting: behaviour?.lasting, indentation: written.indentation } };
  const reasons: Reasons = new Set();
  for (const each of extremes(nodes)) flatten(asOffered(each, reasons), reasons);
  if (reasons.size === 0 && servedEditsDifferently(model, nodes, body)) {
    reasons.add(
      "a stop touches another stop or holds a copy of one, and typing there gives other text than in VS Code; put text between them",
    );
  }
  for (const reason of foreignVariableReasons(written)) reasons.add(reason);
  for (const { value } of unbound) {
    const why = "as Neovim has no name for that key, or takes it for Tab, Enter or Escape";
    reasons.add(`${quoted(printKeyBinding(value))} is not bound, ${why}; add another binding`);
  }
  return emitted(snippet, prefixes, [{ languages, body, behaviour }], reasons);
}
