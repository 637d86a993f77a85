import { anchoredGlob } from "@snipsmith/engine";
import type { Behaviour, OutputFile } from "@snipsmith/pack";
import { validators } from "#generated/vscode/package/validators";
import { oncePerLanguages } from "../../shared/by-languages.ts";
import { dictionary, jsonFile } from "../../shared/files/json-file.ts";
import { DistinctNames, distinctFileStems, fileStem } from "../../shared/files/names.ts";
import type { Lowered } from "../../shared/lowered.ts";

export function bodyOf({ variants }: Lowered): string {
  return variants[0]?.body.text ?? "";
}

export function behaviourOf({ variants }: Lowered): Behaviour | undefined {
  return variants[0]?.behaviour;
}

function globs(list: readonly string[]): string[] | undefined {
  return list.length > 0 ? list.map(anchoredGlob) : undefined;
}

function entryOf(lowered: Lowered, prefixes: readonly string[], scope?: string): object {
  const { snippet } = lowered;
  const body = bodyOf(lowered);
  return {
    prefix: prefixes.length > 1 ? prefixes : prefixes[0],
    body: body.includes("\n") ? body.split("\n") : body,
    description: snippet.description,
    scope,
    isFileTemplate: snippet.fileTemplate || undefined,
    include: globs(snippet.include),
    exclude: globs(snippet.exclude),
  };
}

/** A JSON key of this name sets the prototype in VS Code's reader, and the snippet is lost. */
const UNUSABLE_NAMES = ["__proto__"];

/** A name is a JSON key, and is how Insert Snippet finds one, so within a language a repeat gets a number. */
export function distinctNames(snippets: readonly Lowered[]): Map<Lowered, string> {
  const names = new Map<Lowered, string>();
  const global = new DistinctNames(UNUSABLE_NAMES);
  for (const each of snippets) if (each.snippet.languages.length === 0) names.set(each, global.take(each.snippet.name));

  const everywhere = new Set([...UNUSABLE_NAMES, ...names.values()]);
  const byLanguage = new Map<string, Set<string>>();
  const takerIn = oncePerLanguages((languages) => {
    const distinct = new DistinctNames();
    const used = languages.map(({ id }) => byLanguage.get(id) ?? byLanguage.set(id, new Set()).get(id) ?? new Set());
    const isFree = (name: string): boolean => !everywhere.has(name) && !used.some((each) => each.has(name));
    return (name: string): string => {
      const taken = distinct.take(name, isFree);
      for (const each of used) each.add(taken);
      return taken;
    };
  });
  for (const each of snippets) {
    const { languages, name } = each.snippet;
    if (languages.length > 0) names.set(each, takerIn(languages)(name));
  }
  return names;
}

/**
 * One file for each set of languages, so that no snippet is written twice. A snippet that the extension's code offers
 * has no prefix here: VS Code then does not suggest it, but still finds it by name and as a file template.
 */
export function extensionSnippetFiles(
  snippets: readonly Lowered[],
  names: ReadonlyMap<Lowered, string>,
): { file: OutputFile; languages: string[] }[] {
  const groups = new Map<string, { languages: string[]; entries: Record<string, object> }>();
  const entriesIn = oncePerLanguages((list) => {
    const languages = list.map(({ id }) => id);
    const key = languages.join("\n");
    const group = groups.get(key) ?? { languages, entries: dictionary<object>() };
    groups.set(key, group);
    return group.entries;
  });
  for (const each of snippets) {
    const name = names.get(each) ?? each.snippet.name;
    entriesIn(each.snippet.languages)[name] = entryOf(each, behaviourOf(each) ? [] : each.prefixes);
  }
  const stems = distinctFileStems();
  return [...groups.values()].map(({ languages, entries }) => {
    const name = languages.length > 0 ? `${stems.take(fileStem(languages.join("-")))}.json` : "global.code-snippets";
    return { file: jsonFile(validators.vscodeSnippets, `snippets/${name}`, entries), languages };
  });
}

/** The one file that a workspace's `.vscode` folder takes, where `scope` gives the languages. */
export function workspaceSnippetFile(path: string, snippets: readonly Lowered[]): OutputFile {
  const names = new DistinctNames(UNUSABLE_NAMES);
  const entries = snippets.map((each) => {
    const scope = each.snippet.languages.map(({ id }) => id).join(",") || undefined;
    return [names.take(each.snippet.name), entryOf(each, each.prefixes, scope)] as const;
  });
  return jsonFile(validators.vscodeSnippets, path, Object.fromEntries(entries));
}
