import type { Behaviour, Language, Snippet } from "@snipsmith/pack";
import { NONE, variablesOf } from "@snipsmith/syntax";
import { oncePerLanguages } from "../../shared/by-languages.ts";
import { distinctFileStems, fileStem } from "../../shared/files/names.ts";
import type { Lowered, Variant } from "../../shared/lowered.ts";
import { parseSublime } from "../model/syntax.ts";
import { isPluginVariable } from "../model/variables.ts";
import { placeSelector } from "./place-selector.ts";

/** One text of a snippet, with where it applies. */
export interface Entry {
  readonly snippet: Snippet;
  /** Users override a snippet by its path, so this depends on its file and id and not on its place in the pack. */
  readonly stem: string;
  readonly languages: readonly Language[];
  /** Where it is offered. Empty for everywhere. */
  readonly scope: string;
  /** Where its keys work, which `when` does not narrow. */
  readonly keyScope: string;
  /** What a plugin has to do at the caret, if anything. */
  readonly behaviour?: Behaviour;
  readonly contents: string;
  readonly triggers: readonly string[];
  /** The variables that the plugin has to supply. */
  readonly variables: readonly string[];
}

function selectorOf(languages: readonly Language[]): string {
  return [...new Set(languages.map(({ sublime }) => sublime))].join(", ");
}

function pluginVariables(contents: string): readonly string[] {
  // Only parsing tells a variable from text that looks like one, but most bodies have neither.
  if (!contents.match(/\$\{[A-Z]\w*/g)?.some((opening) => isPluginVariable(opening.slice(2)))) return NONE;
  const names = variablesOf(parseSublime(contents).nodes).map(({ name }) => name);
  return [...new Set(names.filter(isPluginVariable))];
}

/** Keeps apart names that differ only in case or punctuation, whatever order they come in. */
export function stableStem(name: string): string {
  const stem = fileStem(name);
  if (stem === name) return stem;
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (Math.imul(hash, 31) + name.charCodeAt(at)) >>> 0;
  return `${stem}-${(hash % 36 ** 4).toString(36)}`;
}

/** Places go into the scope if a selector can say them and nothing else needs a plugin. An author's own scope says them. */
function conditionsOf(
  { languages, behaviour }: Variant,
  scope: string,
  isOwnScope: boolean,
  hasPluginVariables: boolean,
): Pick<Entry, "scope" | "behaviour"> {
  if (!behaviour) return { scope };
  const { imports, separator, expandOn, when: written = {} } = behaviour;
  const when = isOwnScope ? { ...written, inside: [], notInside: [] } : written;
  const byPlugin = { scope, behaviour: { ...behaviour, when } };
  if (imports?.length || separator || expandOn || when.dependency?.length || when.lineStart) return byPlugin;
  if (!when.inside?.length && !when.notInside?.length) return { scope };
  const selector = hasPluginVariables ? undefined : placeSelector(languages, when);
  return selector === undefined ? byPlugin : { scope: selector };
}

export function needsPlugin({ variables, behaviour }: Entry): boolean {
  return variables.length > 0 || behaviour !== undefined;
}

export function entriesOf(snippets: readonly Lowered[]): Entry[] {
  const stems = distinctFileStems();
  const selectorIn = oncePerLanguages(selectorOf);
  const folders = new Map<string, string>();
  return snippets.flatMap(({ snippet, prefixes, variants }) => {
    const { name } = snippet.file;
    const folder = folders.get(name) ?? fileStem(name.replace(/^snippets\/|\.[^.]*$/g, ""));
    folders.set(name, folder);
    const override = snippet.overrides.sublime?.scope;
    return variants.map((variant): Entry => {
      const ofLanguage = variants.length > 1 ? `-${fileStem(variant.languages[0]?.id ?? "")}` : "";
      const selector = selectorIn(variant.languages);
      const keyScope =
        override !== undefined && variants.length > 1 ? `(${override}) & (${selector})` : (override ?? selector);
      const variables = pluginVariables(variant.body.text);
      const { scope, behaviour } = conditionsOf(variant, keyScope, override !== undefined, variables.length > 0);
      return {
        snippet,
        languages: variant.languages,
        keyScope,
        scope,
        behaviour,
        stem: stems.take(`${folder}/${stableStem(snippet.id)}${ofLanguage}`),
        contents: variant.body.text,
        triggers: prefixes,
        variables,
      };
    });
  });
}
