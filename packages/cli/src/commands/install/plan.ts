import type { Diagnostic, EditorId, OutputFile } from "@snipsmith/pack";

export interface InstallOptions {
  readonly editor?: readonly EditorId[];
  readonly project?: string;
  readonly serve?: boolean;
  readonly var?: ReadonlyMap<string, string>;
  readonly dryRun?: boolean;
}

/** What installing or uninstalling one pack does to one editor. A dry run prints it, and a real one also applies it. */
export interface Plan {
  readonly title: string;
  /** At absolute paths. */
  readonly write?: readonly OutputFile[];
  readonly remove?: readonly { readonly root: string; readonly name: string }[];
  /** `attachment` is written to a temporary file, whose path ends the command. */
  readonly run?: { readonly command: string; readonly args: readonly string[]; readonly attachment?: OutputFile };
  readonly notes?: readonly string[];
  /** Files that were left alone, and why. */
  readonly faults?: readonly Diagnostic[];
}
