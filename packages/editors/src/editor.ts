import type { EditorId, Language, LanguageTable, OutputFile, Pack, Snippet } from "@snipsmith/pack";
import type { Model } from "./editing/session.ts";
import type { Reader } from "./reading/reader.ts";

export type Status = "exact" | "degraded" | "omitted";

/** The text that the build emits for a snippet. */
export interface EmittedBody {
  readonly text: string;
  /** For a model that cannot run its editor's regex engine: each translated field, and the field it came from. */
  readonly translations?: Readonly<Record<string, string>>;
}

/** A snippet has several where its text depends on the language. */
export interface Variant {
  /** Empty for every language. */
  readonly languages: readonly Language[];
  readonly body: EmittedBody;
}

/** A snippet as one editor gets it. */
export interface Lowered {
  readonly snippet: Snippet;
  readonly status: Status;
  /** Why it is not exact, and what the author can do. */
  readonly reasons: readonly string[];
  readonly prefixes: readonly string[];
  /** Empty when it is omitted. */
  readonly variants: readonly Variant[];
}

export interface PackageOptions {
  /** Where the built files will be served from. */
  readonly baseUrl?: string;
  readonly releaseDate?: Date;
}

/** Gives the files below `dist/<editor id>/`. It is not handed omitted snippets. */
export type Packager = (pack: Pack, snippets: readonly Lowered[], options: PackageOptions) => OutputFile[];

/** The packager and the reader load on demand: most commands need neither, and neither runs in a browser. */
export interface Editor {
  readonly id: EditorId;
  readonly title: string;
  lower(snippet: Snippet, languages: LanguageTable): Lowered;
  /** Why typing this prefix does not bring up its snippet. */
  prefixFault(prefix: string): string | undefined;
  /** Whether the editor can tell two languages apart. Snippets of languages that share a key are offered together. */
  languageKeys(language: Language): readonly string[];
  readonly model: Model;
  loadPackager(): Promise<Packager>;
  loadReader(): Promise<Reader>;
}

export function variantFor(variants: readonly Variant[], language: Language): Variant | undefined {
  return variants.find(({ languages }) => languages.length === 0 || languages.some(({ id }) => id === language.id));
}
