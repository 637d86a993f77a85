import type { Step } from "@snipsmith/engine";
import type { Behaviour, When } from "@snipsmith/runtime/behaviour";
import type { Body, BodyNode, Indentation, VariableNode } from "@snipsmith/syntax";
import type { Severity } from "./diagnostic.ts";
import { EDITOR_FORMATS, EDITOR_IDS, type EditorId } from "./editors.ts";
import type { Language, LanguageTable } from "./languages/language-table.ts";
import type { StoreListing } from "./load/store.ts";
import type { Folder } from "./source/folder.ts";
import type { Located, Location, SourceFile } from "./source/source-file.ts";
import type { YamlEntry, YamlMapping, YamlScalar } from "./yaml/nodes.ts";

export interface Pack {
  readonly folder: Folder;
  readonly manifest: Manifest;
  readonly languages: LanguageTable;
  /** The manifest's targets, and any that a file or snippet adds. */
  readonly targets: readonly EditorId[];
  readonly files: readonly SnippetFile[];
  readonly snippets: readonly Snippet[];
}

export interface Manifest {
  readonly source: SourceFile;
  readonly name: string;
  readonly version: string;
  readonly publisher: string;
  readonly displayName: string;
  readonly description?: string;
  readonly license?: string;
  readonly repository?: string;
  readonly keywords: readonly string[];
  readonly icon?: Uint8Array;
  readonly licenseText?: string;
  readonly changelog?: string;
  readonly store: StoreListing;
  /** The build includes the pack's own server, and describes the editors that use it accordingly. */
  readonly server: boolean;
  readonly settings: Settings;
}

export interface SnippetFile {
  /** Relative to the pack, with `/`. */
  readonly name: string;
  readonly source: SourceFile;
  readonly settings: Settings;
}

/** What a pack, a file and a snippet may each set; the nearest wins. */
export interface Settings {
  /** Empty for every language. */
  readonly languages: readonly Language[];
  /** The languages as they were spelled, where they were set. */
  readonly writtenLanguages: readonly YamlScalar[];
  readonly indent: "auto" | "keep" | number;
  readonly targets: readonly EditorId[];
  readonly variables: ReadonlyMap<string, string>;
  /** Built as entries of a completions file, in an editor that would otherwise get a file for each snippet. */
  readonly completions: boolean;
  readonly lint: ReadonlyMap<string, RuleSetting>;
  /** Each key of `when`, where it was last written. */
  readonly writtenWhen: ReadonlyMap<keyof When, YamlEntry>;
}

export interface RuleSetting {
  /** The rule's name where it was written. */
  readonly key: YamlScalar;
  readonly severity: Severity | "off";
  readonly pattern?: RegExp;
}

export interface Snippet extends Settings {
  /** A member of a matrix has its keys after the family's id: `heading[2]`. */
  readonly id: string;
  /** The id as written, which the members of a matrix share. */
  readonly key: YamlScalar;
  readonly definition: YamlMapping;
  readonly file: SnippetFile;
  readonly name: string;
  readonly description?: string;
  readonly prefixes: readonly Located<string>[];
  readonly body: SnippetBody;
  readonly keys: readonly Located<KeyBinding>[];
  readonly fileTemplate: boolean;
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  /** Its `when`, `imports`, `separator`, `expandOn` and `lasting`; undefined if it asks for none. */
  readonly behaviour?: Behaviour;
  readonly overrides: Readonly<Partial<Record<EditorId, Override>>>;
  readonly tests: readonly SnippetTest[];
}

export interface SnippetBody {
  /** What is inserted: the pack's variables are filled in and indent levels are tabs. Spans point into `scalar`. */
  readonly nodes: readonly BodyNode[];
  /** The variables that are left in `nodes`, for an editor to fill in. */
  readonly variables: readonly VariableNode[];
  /** Where `nodes` are flat, as most are: their text, which is printed once for all editors. */
  readonly flatText?: string;
  /** The body as written. */
  readonly parsed: Body;
  readonly scalar: YamlScalar;
  /** Written as `text`, so none of it is syntax. */
  readonly isLiteral: boolean;
  /** How the body is indented in the YAML; undefined if no line is. */
  readonly indentation?: Indentation;
}

export interface Override {
  /** Where the editor's syntax is not VS Code's, it is all one text node for that editor to parse. */
  readonly body?: SnippetBody;
  readonly prefixes?: readonly Located<string>[];
  /** A selector, for an editor that has them. */
  readonly scope?: string;
}

export type Modifier = "ctrl" | "shift" | "alt" | "meta";

/** Key presses in sequence, with VS Code's key names. */
export type KeyBinding = readonly { readonly modifiers: readonly Modifier[]; readonly key: string }[];

/**
 * A key, or one of two gestures: `space` types the prefix and Space in place of picking the snippet from a menu,
 * and `rename` leaves the snippet, comes back and replaces the text of a stop.
 */
export type TestStep = Step | "space" | { readonly rename: { readonly stop: number; readonly to: string } };

export interface SnippetTest {
  readonly location: Location;
  readonly name?: string;
  /** An undefined value keeps the default. */
  readonly fill?: readonly Located<string | undefined>[];
  readonly steps?: readonly Located<TestStep>[];
  readonly file?: string;
  readonly language?: Located<Language>;
  readonly before?: Located<string>;
  readonly fixture?: Located<string>;
  readonly clipboard?: string;
  readonly tabSize?: number;
  readonly insertSpaces?: boolean;
  /** Files of the workspace, by path. Without them, every dependency counts as declared. */
  readonly project?: ReadonlyMap<string, string>;
  readonly offered?: boolean;
  readonly expect?: Located<string>;
  readonly editors?: readonly EditorId[];
}

export function prefixesIn(snippet: Snippet, editor: EditorId): readonly Located<string>[] {
  return snippet.overrides[editor]?.prefixes ?? snippet.prefixes;
}

export function bodyIn(snippet: Snippet, editor: EditorId): SnippetBody {
  return snippet.overrides[editor]?.body ?? snippet.body;
}

/** The snippet's own body and each editor's, but for those in another syntax. */
export function portableBodies({ body, overrides }: Snippet): SnippetBody[] {
  return [body, ...EDITOR_IDS.flatMap((id) => (EDITOR_FORMATS[id].hasOwnSyntax ? [] : (overrides[id]?.body ?? [])))];
}
