import { type DocumentLanguage, languageOfFile } from "@snipsmith/engine";
import { type LanguageNames, NO_LANGUAGE_NAMES } from "../editors.ts";
import { isSlipFor, nearestName } from "../wording.ts";
import { dialectOf } from "./dialects.ts";
import table from "./languages.table.json" with { type: "json" };

export interface Language extends DocumentLanguage, LanguageNames {
  /** False for an id that is in neither the built-in table nor the pack's. */
  readonly isKnown: boolean;
}

export type LanguageDefinition = Partial<Omit<Language, "id" | "isKnown">>;

interface Readings {
  readonly ids: readonly string[];
  /** Without any, they only look alike. */
  readonly hasEvidence: boolean;
  /** The evidence points to just one. */
  readonly isEvident: boolean;
}

const BUILT_IN: Readonly<Record<string, LanguageDefinition>> = table.languages;
/** Other common spellings of an id, in lower case. */
export const LANGUAGE_ALIASES: Readonly<Record<string, string>> = table.aliases;
const COMMON: ReadonlySet<string> = new Set(table.common);

/** The built-in languages with a pack's own on top. One id always gives the same object. */
export class LanguageTable {
  readonly #custom: ReadonlyMap<string, LanguageDefinition>;
  readonly #aliases: ReadonlyMap<string, string>;
  readonly #resolved = new Map<string, Language>();
  #all: Language[] | undefined;

  constructor(
    custom: ReadonlyMap<string, LanguageDefinition> = new Map(),
    aliases: ReadonlyMap<string, string> = new Map(),
  ) {
    this.#aliases = aliases;
    this.#custom = custom;
  }

  /** Takes an id, or another common spelling such as `Python`, `js` or `bash`. */
  resolve(spelling: string): Language {
    const id = this.#idOf(spelling);
    let language = this.#resolved.get(id);
    if (!language) {
      const [builtIn, custom] = [Object.hasOwn(BUILT_IN, id) ? BUILT_IN[id] : undefined, this.#custom.get(id)];
      const isKnown = Boolean(builtIn ?? custom);
      language = { id, isKnown, extensions: [], filenames: [], ...NO_LANGUAGE_NAMES, ...builtIn, ...custom };
      this.#resolved.set(id, language);
    }
    return language;
  }

  /** The pack's own languages first, then those that VS Code ships, then the rest. */
  all(): readonly Language[] {
    this.#all ??= [...new Set([...this.#custom.keys(), ...Object.keys(BUILT_IN)])].map((id) => this.resolve(id));
    return this.#all;
  }

  /** The languages in wide use, and the pack's own. They stand for every language where an editor needs a list. */
  common(): Language[] {
    return this.all().filter((language) => COMMON.has(language.id) || this.isCustom(language));
  }

  isCustom({ id }: Language): boolean {
    return this.#custom.has(id);
  }

  ofFile(path: string): Language | undefined {
    return languageOfFile(this.all(), path);
  }

  suggest(spelling: string): string | undefined {
    return dialectOf(spelling)?.languages[0] ?? this.readingsOf(spelling).ids[0];
  }

  /** The ids that an unknown spelling may stand for, by the best evidence that there is. */
  readingsOf(spelling: string): Readings {
    const typed = spelling.toLowerCase();
    const letters = (name: string): string => name.toLowerCase().replace(/[\s._-]/g, "");
    const names = [...this.all().map(({ id }) => id), ...Object.keys(LANGUAGE_ALIASES)];
    const extension = `.${typed.replace(/^\*?\.|^(source|text)\./, "")}`;
    const evidence = [
      names.filter((name) => letters(name) === letters(typed) || `.${name}` === extension),
      this.all().flatMap(({ id, extensions }) => (extensions.some((own) => own.toLowerCase() === extension) ? id : [])),
      names.filter((name) => isSlipFor(typed, name)),
    ].find((found) => found.length > 0);
    const alike = names.filter((name) => name[0] === typed[0] && typed.length >= 4 && name.length > 4);
    const found = evidence ?? [nearestName(typed, alike) ?? []].flat();
    const ids = [...new Set(found.map((name) => this.#idOf(name)))];
    return { ids, hasEvidence: evidence !== undefined, isEvident: evidence !== undefined && ids.length === 1 };
  }

  #idOf(spelling: string): string {
    if (this.#custom.has(spelling)) return spelling;
    const lowered = spelling.toLowerCase();
    if (this.#custom.has(lowered) || Object.hasOwn(BUILT_IN, lowered)) return lowered;
    return (
      (Object.hasOwn(LANGUAGE_ALIASES, lowered) && LANGUAGE_ALIASES[lowered]) ||
      (this.#aliases.get(lowered) ?? spelling)
    );
  }
}
