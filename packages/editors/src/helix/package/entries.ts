import { bodyIn, type Language, type Pack } from "@snipsmith/pack";
import { oncePerLanguages } from "../../shared/by-languages.ts";
import { DistinctNames } from "../../shared/files/names.ts";
import type { Lowered } from "../../shared/lowered.ts";
import { servedLanguages } from "../../shared/server/compile.ts";
import { actionScript, wrapsSelection } from "../lower/action.ts";

/** A JSON file of named entries, which several packs and the user may share. */
export interface EntryFile {
  readonly path: string;
  readonly kind: "helixSnippets" | "helixActions";
  readonly entries: ReadonlyMap<string, object>;
}

function idsOf(languages: readonly Language[]): string[] {
  return [...new Set(languages.flatMap(({ helix }) => helix))];
}

/** The ids to wire a server to. A snippet for every language cannot have hundreds, so it gets those in wide use. */
export function wiredIds(pack: Pack, snippets: readonly Pick<Lowered, "snippet">[]): string[] {
  const sets = new Set(snippets.map(({ snippet }) => snippet.languages));
  return idsOf([...sets].flatMap((languages) => (languages.length > 0 ? languages : pack.languages.common())));
}

/** The same for the pack's own server, which also offers snippets in embedded code. */
export function servedIds(pack: Pack, snippets: readonly Pick<Lowered, "snippet">[]): string[] {
  return idsOf(
    servedLanguages(
      pack,
      snippets.map(({ snippet }) => snippet),
    ),
  );
}

/** The entries of one file. hx-lsp keeps only one snippet for each name, and one for each list of prefixes. */
class SnippetEntries {
  readonly entries = new Map<string, object>();
  readonly #names = new DistinctNames();
  readonly prefixLists = new Map<string, number>();
  readonly #global: SnippetEntries | undefined;

  constructor(global?: SnippetEntries) {
    this.#global = global;
  }

  add({ snippet, prefixes }: Lowered, body: string): void {
    const key = prefixes.join("\n");
    const count = (this.prefixLists.get(key) ?? this.#global?.prefixLists.get(key) ?? 0) + 1;
    this.prefixLists.set(key, count);
    const list = count > 1 ? [...prefixes, `${prefixes[0]} ${count}`] : prefixes;
    const name = this.#names.take(snippet.name, (free) => !this.#global?.entries.has(free));
    this.entries.set(name, {
      prefix: list.length > 1 ? list : list[0],
      body,
      description: snippet.description ?? snippet.name,
    });
  }
}

function snippetFiles({ manifest }: Pack, snippets: readonly Lowered[]): EntryFile[] {
  const typed = snippets.filter(({ prefixes }) => prefixes.length > 0);
  const global = new SnippetEntries();
  const byId = new Map<string, SnippetEntries>();
  for (const each of typed)
    for (const { languages, body } of each.variants) if (languages.length === 0) global.add(each, body.text);
  const filesOf = oncePerLanguages((languages) =>
    idsOf(languages).map((id) => {
      const file = byId.get(id.toLowerCase()) ?? new SnippetEntries(global);
      byId.set(id.toLowerCase(), file);
      return file;
    }),
  );
  for (const each of typed)
    for (const { languages, body } of each.variants) for (const file of filesOf(languages)) file.add(each, body.text);
  // Each server has its own file for every language, and passes over the other's.
  const everywhere = global.entries.size > 0 ? [`${manifest.name}.code-snippets`, "snippets.json"] : [];
  return [
    ...everywhere.map((name) => ({ name, entries: global.entries })),
    ...[...byId].map(([id, { entries }]) => ({ name: `${id}.json`, entries })),
  ].map(({ name, entries }) => ({ path: `snippets/${name}`, kind: "helixSnippets", entries }));
}

function actionFiles(pack: Pack, snippets: readonly Lowered[]): EntryFile[] {
  const byId = new Map<string, { names: DistinctNames; entries: Map<string, object> }>();
  for (const { snippet } of snippets) {
    const { nodes, variables, indentation } = bodyIn(snippet, "helix");
    if (variables.length === 0 || !wrapsSelection(nodes)) continue;
    const done = new Set<string>();
    for (const language of snippet.languages.length > 0 ? snippet.languages : pack.languages.common()) {
      for (const id of language.helix.map((each) => each.toLowerCase()).filter((each) => !done.has(each))) {
        const file = byId.get(id) ?? { names: new DistinctNames(), entries: new Map() };
        const title = file.names.take(snippet.name || "Wrap");
        const shell = actionScript(nodes, language, indentation);
        file.entries.set(title, { title, filter: "", shell, description: snippet.description });
        byId.set(id, file);
        done.add(id);
      }
    }
  }
  return [...byId].map(([id, { entries }]) => ({ path: `actions/${id}.json`, kind: "helixActions", entries }));
}

export function entryFiles(pack: Pack, snippets: readonly Lowered[]): EntryFile[] {
  return [...snippetFiles(pack, snippets), ...actionFiles(pack, snippets)];
}
