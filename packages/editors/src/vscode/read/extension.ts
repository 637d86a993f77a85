import { posix } from "node:path";
import {
  collecting,
  dialectOf,
  type LanguageDefinition,
  type LanguageTable,
  type Location,
  quoted,
} from "@snipsmith/pack";
import { readJsonSnippets } from "../../shared/sources/json-snippets.ts";
import { bindKeys } from "../../shared/sources/key-bindings.ts";
import { languageIds, withoutExtension } from "../../shared/sources/language-ids.ts";
import type { KeptDraft, Ledger } from "../../shared/sources/ledger.ts";
import { jsonChild, jsonLocation, jsonText, jsonTexts } from "../../shared/sources/lenient-json.ts";
import type { Source } from "../../shared/sources/source.ts";
import { INSERT_SNIPPET, readBindings } from "./key-bindings.ts";
import { readListing } from "./listing.ts";
import { contributions, type ExtensionManifest, findManifests } from "./manifest.ts";
import { readOwnCode } from "./own-build.ts";

interface ListedFile {
  readonly namedAt: Location;
  readonly languages: string[];
  /** Listed without a language, so that each snippet's `scope` decides. */
  isScoped: boolean;
}

/** Reads the snippets that each extension's package.json lists. False if the source holds no such extension. */
export function readExtensions(source: Source, ledger: Ledger, table: LanguageTable): boolean {
  const manifests = findManifests(source, ledger);
  for (const manifest of manifests) {
    const amend = readOwnCode(manifest, ledger);
    const known = [...listedFiles(manifest, ledger)].flatMap(([name, { namedAt, languages: named, isScoped }]) => {
      const languages = (scope: readonly string[]): string[] =>
        isScoped && scope.length === 0 ? [] : languageIds(isScoped ? [...scope, ...named] : named, table);
      const stem = withoutExtension(posix.relative(manifest.folder, name).replace(/^(\.\.\/)+/, ""));
      const read = (): KeptDraft[] => readJsonSnippets(stem, source.text(name, namedAt), { languages, amend }, ledger);
      return collecting(ledger.diagnostics, read) ?? [];
    });

    const accounted = ledger.accounts.length;
    const entries = contributions(manifest, "keybindings").filter(
      (entry) => !amend || jsonText(entry, "command") === INSERT_SNIPPET,
    );
    const bindings = readBindings(manifest.file, entries, known, ledger, table);
    bindKeys(bindings, known, ledger);
    const keepsKeys =
      bindings.length === entries.length &&
      ledger.accounts.slice(accounted).every(({ outcome }) => outcome !== "skipped");

    const drafts = [...known, ...bindings.flatMap(({ inserts }) => inserts.map(({ draft }) => draft))];
    const used = new Set(drafts.flatMap(({ languages = [] }) => languages));
    const listing = readListing(manifest, { keepsKeys, isOurs: amend !== undefined }, ledger);
    const customLanguages = ownLanguages(manifest, used, ledger, table);
    ledger.listings.push({ ...listing, manifest: { ...listing.manifest, customLanguages } });
  }
  return manifests.length > 0;
}

/** VS Code takes one language and one file for an entry. Its imitators also take lists of both, and a folder. */
function listedFiles(manifest: ExtensionManifest, ledger: Ledger): Map<string, ListedFile> {
  const { source, folder, file } = manifest;
  const listed = new Map<string, ListedFile>();
  const forImitators = isForImitators(manifest);
  for (const contribution of contributions(manifest, "snippets")) {
    const namedAt = jsonLocation(file, jsonChild(contribution, "path") ?? contribution);
    const written = jsonTexts(contribution, "language").flatMap((each) => each.match(/[^\s,]+/g) ?? []);
    const languages = written.map((id) => (id === "tex" && forImitators ? "latex" : id));
    const paths = jsonTexts(contribution, "path");
    if (paths.length === 0) ledger.skip(namedAt, written.join(", "), "this entry of the manifest has no `path`");
    for (const path of paths.map((each) => source.resolve(folder, each))) {
      const inside = source.names.filter(
        (name) => name.startsWith(`${path}/`) && /\.(jsonc?|code-snippets)$/i.test(name),
      );
      for (const name of inside.length > 0 ? inside : [path]) {
        const entry = listed.get(name) ?? { namedAt, languages: [], isScoped: false };
        entry.languages.push(...languages);
        entry.isScoped ||= languages.length === 0;
        listed.set(name, entry);
      }
    }
  }
  for (const { namedAt, languages } of forImitators ? [] : listed.values()) {
    if (languages.includes("tex") && !languages.includes("latex"))
      ledger.note(namedAt, "`tex` is read as plain TeX, as VS Code does; for LaTeX, write `latex` in the new file");
  }
  return listed;
}

/** Neovim's snippet plugins read this manifest too, with their own ids: `tex` is LaTeX there, and `plaintex` is TeX. */
function isForImitators(manifest: ExtensionManifest): boolean {
  const entries = contributions(manifest, "snippets");
  return (
    jsonText(jsonChild(manifest.root, "engines"), "vscode") === undefined ||
    entries.some((entry) => ["language", "path"].some((key) => jsonChild(entry, key)?.type === "array")) ||
    entries.some((entry) => /^(all|plaintex|sh|cs|make|gitcommit|bib)$/.test(jsonText(entry, "language") ?? ""))
  );
}

/** The languages of the snippets that only this extension, or another that it counts on, declares. */
function ownLanguages(
  manifest: ExtensionManifest,
  used: ReadonlySet<string>,
  ledger: Ledger,
  table: LanguageTable,
): Map<string, LanguageDefinition> {
  const own = new Map<string, LanguageDefinition>();
  for (const id of [...used].filter((each) => !table.resolve(each).isKnown)) {
    const declared = contributions(manifest, "languages").filter((language) => jsonText(language, "id") === id);
    const all = (key: string): string[] | undefined => {
      const texts = declared.flatMap((language) => jsonTexts(language, key));
      return texts.length > 0 ? texts : undefined;
    };
    if (declared.length > 0) {
      own.set(id, { extensions: all("extensions") ?? [], filenames: all("filenames") });
      continue;
    }
    const naming = contributions(manifest, "snippets").find((entry) => jsonTexts(entry, "language").includes(id));
    const isForeign = naming !== undefined && !isForImitators(manifest) && !mayMeanKnownLanguage(id, table);
    if (isForeign) own.set(id, { extensions: [] });
    const outcome = isForeign
      ? "it is taken to come from another extension, and declared under `customLanguages`; if none adds it, correct it"
      : "it is kept, for lint to report";
    ledger.note(
      jsonLocation(manifest.file, naming ?? manifest.root),
      `the language ${quoted(id)} was not recognised; ${outcome}`,
    );
  }
  return own;
}

/** A slip, a file extension, a framework, or a known name with an ending, as in `reactjs`. */
function mayMeanKnownLanguage(id: string, table: LanguageTable): boolean {
  const stem = id.replace(/[-.]?(js|lang|script)$/i, "");
  return table.readingsOf(id).hasEvidence || table.resolve(stem).isKnown || [id, stem].some(dialectOf);
}
