import type { Model } from "@snipsmith/engine";
import type { EditorId, Language, Location, Manifest, OutputFile, Pack, Snippet } from "@snipsmith/pack";
import type { ServiceClient } from "@snipsmith/snippet-server";
import type { Lowered } from "./lowered.ts";
import type { Installer } from "./machine/plan.ts";
import type { Reader } from "./sources/reader.ts";

export interface PackageOptions {
  /** Where the built files will be served from. */
  readonly baseUrl?: string;
  readonly releaseDate?: Date;
  /** Does what `zip` does, but elsewhere, such as on another core. It gives undefined if it cannot. */
  readonly zipElsewhere?: (files: readonly OutputFile[]) => Promise<Uint8Array | undefined>;
}

/** Gives the files below `dist/<editor id>/`. It is not handed omitted snippets. */
export type Packager = (
  pack: Pack,
  snippets: readonly Lowered[],
  options: PackageOptions,
) => OutputFile[] | Promise<OutputFile[]>;

/** Links to an editor's built files, as HTML. Paths are relative to its folder. */
export interface BuiltFiles {
  link(path: string): string;
  /** All that are in a subfolder; empty if there are none. */
  within(folder: string): string;
}

/** A value in pack.yaml that keeps the editor's package out of a store. */
export interface StoreRefusal {
  readonly key: string;
  /** Where it shows, if that is not at the key. */
  readonly location?: Location;
  readonly message: string;
  readonly help: string;
}

export interface ServerGain {
  /** How many more snippets would be exact. */
  readonly count: number;
  /** Some would have taken too long to tell, and count as degraded. */
  readonly isLowerBound: boolean;
}

/** What is loaded on demand, most commands do not need, and a browser cannot run. */
export interface Editor {
  readonly id: EditorId;
  readonly title: string;
  lower(snippet: Snippet, pack: Pack): Lowered;
  /** Why typing this prefix does not bring up its snippet. */
  prefixFault(prefix: string, pack: Pack): string | undefined;
  /** Whether the editor can tell two languages apart. Snippets of languages that share a key are offered together. */
  languageKeys(language: Language): readonly string[];
  /** Whether what the author wrote for this editor shows that two snippets are meant for different places. */
  keepsApart?(a: Snippet, b: Snippet): boolean;
  readonly model: Model;
  readonly bindsKeys: boolean;
  /** Without them, a choice has its first option as a default. */
  readonly hasChoices: boolean;
  readonly installsInProject: boolean;
  /** It keeps sets of extensions by name, of which `--profile` picks one. */
  readonly hasProfiles?: boolean;
  /** Why a snippet that is exact can still look different at first sight. */
  readonly firstSight?: string;
  /** For an editor that takes snippets from our server: how that treats it. `serve` picks one by its name. */
  loadClient?(): Promise<ServiceClient>;
  /** Where `server: true` decides whether it does: what that key would gain over the snippets that it gets now. */
  gainWithServer?(pack: Pack, emitted: readonly Lowered[]): ServerGain;
  /** The catalogue's steps for installing by hand, as HTML. */
  installHelp(manifest: Manifest, built: BuiltFiles, snippets: readonly Snippet[]): string;
  storeRefusals?(manifest: Manifest): Iterable<StoreRefusal>;
  loadInstaller(): Promise<Installer>;
  loadPackager(): Promise<Packager>;
  loadReader(): Promise<Reader>;
}
