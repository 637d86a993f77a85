import type { EmittedBody } from "@snipsmith/engine";
import { numberUnknownVariables, UnmodelledError, withSingleDefaults } from "@snipsmith/engine";
import {
  type Behaviour,
  type Language,
  type LanguageTable,
  type Pack,
  prefixesIn,
  quoted,
  type Snippet,
  type SnippetBody,
} from "@snipsmith/pack";
import { type BodyNode, rewrite, tabstopNode, tabstopsOf, textNode, variableNode } from "@snipsmith/syntax";
import {
  emitted,
  languagesWhere,
  lostBehaviourReasons,
  missingLanguages,
  omitted,
  type Reasons,
  variantsByComments,
} from "../../shared/bodies/outcome.ts";
import type { Lowered, Variant } from "../../shared/lowered.ts";
import { keyReasons } from "../keys.ts";
import { SUBLIME_VARIABLES } from "../model/own-variables.ts";
import { substitute } from "../model/substitute.ts";
import { asSubstitution, parseSublime } from "../model/syntax.ts";
import { lowerFields } from "./fields.ts";
import { printSublime } from "./print.ts";

/** No syntax defines it, so it inserts nothing. */
const UNSET = variableNode("SNIPSMITH_EMPTY");

/** A tab trigger cannot hold white space, and a comma makes it an undocumented list. */
export function isTabTrigger(prefix: string): boolean {
  return !/[\s,\p{Cc}]/u.test(prefix);
}

export function prefixFault(prefix: string): string | undefined {
  if (/\p{Cc}/u.test(prefix)) return "a trigger cannot hold a tab or a line break";
  if (isTabTrigger(prefix) || /^[\p{L}\p{N}_]/u.test(prefix)) return undefined;
  return "a completion does not replace the punctuation that it starts with; remove the space or comma";
}

export function lower(snippet: Snippet, { languages: table }: Pack): Lowered {
  const reasons: Reasons = new Set(keyReasons(snippet));
  const override = snippet.overrides.sublime;
  const languages = override?.scope === undefined ? languagesWhere(snippet.languages, hasScope) : snippet.languages;
  if (languages.length === 0 && snippet.languages.length > 0) {
    return omitted(snippet, missingLanguages(snippet.languages, "Sublime Text scope", "sublime"));
  }

  const prefixes = prefixesIn(snippet, "sublime").map(({ value }) => value);
  const firstPrefix = prefixes[0];
  const areTabTriggers = prefixes.every(isTabTrigger);
  if (!areTabTriggers && firstPrefix !== undefined && prefixes.every(prefixFault)) {
    reasons.add(`at the prefix ${quoted(firstPrefix)}, ${prefixFault(firstPrefix)}`);
  }
  if (snippet.include.length + snippet.exclude.length > 0) {
    reasons.add("it is offered in every file of its languages, as Sublime Text has no `include` or `exclude`");
  }

  const behaviour = snippet.behaviour && withoutLasting(snippet.behaviour, reasons);

  const variants = variantsOf(snippet, table, languages, reasons);
  return emitted(
    snippet,
    areTabTriggers ? prefixes : prefixes.filter((prefix) => !/\p{Cc}/u.test(prefix)),
    variants.map(({ languages, body }) => ({
      languages,
      body,
      behaviour,
      ignoresGlobs: true,
    })),
    reasons,
  );
}

function variantsOf(
  snippet: Snippet,
  table: LanguageTable,
  languages: readonly Language[],
  reasons: Reasons,
): Variant[] {
  const own = snippet.overrides.sublime?.body;
  if (own) return [{ languages, body: emitOverride(own, snippet.variables, reasons) }];
  const { nodes, flatText } = snippet.body;
  // The two syntaxes agree on a flat body.
  if (flatText !== undefined && withGuardedEnds(nodes) === nodes) return [{ languages, body: { text: flatText } }];
  return variantsByComments(
    numberUnknownVariables(nodes, SUBLIME_VARIABLES),
    languages,
    () => table.common().filter(hasScope),
    (each) => emit(each, reasons),
  );
}

function hasScope({ sublime }: Language): boolean {
  return sublime !== undefined;
}

function withoutLasting({ lasting, ...kept }: Behaviour, reasons: Reasons): Behaviour {
  const why = "as Sublime Text's own fields end there; rename with multiple selections";
  for (const reason of lostBehaviourReasons({ lasting }, why)) reasons.add(reason);
  return kept;
}

function emit(source: readonly BodyNode[], reasons: Reasons): EmittedBody {
  const single = withOneFinalDefault(withSingleDefaults(source, reasons, SUBLIME_VARIABLES), reasons);
  const { nodes, translations } = lowerFields(single, reasons);
  return { text: printSublime(withGuardedEnds(nodes)), translations };
}

/** In VS Code each `$0` keeps its own text; here they are one field. */
function withOneFinalDefault(nodes: BodyNode[], reasons: Reasons): BodyNode[] {
  const [first, ...later] = tabstopsOf(nodes).filter(({ index }) => index === 0);
  if (!first || later.length === 0) return nodes;
  const shown = printSublime(first.children);
  let count = 0;
  return rewrite(nodes, (node) => {
    if (node.kind !== "tabstop" || node.index !== 0 || count++ === 0) return node;
    if (printSublime(node.children) === shown) return tabstopNode(0);
    reasons.add("only the first `$0` gets a cursor, as their texts differ; number the others");
    return node.children;
  });
}

/** Line breaks at the two ends of a snippet file's content are not inserted. */
function withGuardedEnds(nodes: readonly BodyNode[]): readonly BodyNode[] {
  const first = nodes[0];
  const last = nodes.at(-1);
  const needsStart = first?.kind === "text" && first.value.startsWith("\n");
  const needsEnd = !last || (last.kind === "text" && last.value.endsWith("\n"));
  if (!needsStart && !needsEnd) return nodes;
  const end = needsEnd && tabstopsOf(nodes).some(({ index }) => index === 0) ? UNSET : tabstopNode(0);
  return [...(needsStart ? [UNSET] : []), ...nodes, ...(needsEnd ? [end] : [])];
}

function emitOverride(body: SnippetBody, constants: ReadonlyMap<string, string>, reasons: Reasons): EmittedBody {
  const { nodes, hasStrayDollar } = parseSublime(
    body.nodes.map((node) => (node.kind === "text" ? node.value : "")).join(""),
  );
  if (hasStrayDollar) reasons.add("a `$` in the `sublime` body starts no field, so it is written as text; escape it");
  const filled = rewrite(nodes, (node) => {
    const value = node.kind === "variable" ? constants.get(node.name) : undefined;
    if (node.kind !== "variable" || value === undefined) return node;
    if (!node.transform) return value === "" ? node.children : textNode(value);
    try {
      return textNode(substitute(asSubstitution(node.transform), value));
    } catch (error) {
      if (!(error instanceof UnmodelledError)) throw error;
      reasons.add(`\`$${node.name}\` goes in unchanged, as ${error.message}; give the result its own variable`);
      return textNode(value);
    }
  });
  return { text: printSublime(withGuardedEnds(filled)) };
}
