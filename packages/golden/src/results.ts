import type { Diagnostic, EditorId, Location, Snippet } from "@snipsmith/pack";

export interface TestResult {
  /** The snippet's id. */
  readonly snippet: string;
  /** The snippet or test; for a left-over entry, its place in the golden file. */
  readonly location: Location;
  readonly kind: "golden" | "test";
  /** The fixture, or the name of the test. */
  readonly name: string;
  readonly editor: EditorId;
  readonly status: "pass" | "fail" | "missing";
  /** What is wrong, in one line. */
  readonly message?: string;
  readonly expected?: string;
  readonly actual?: string;
  /** Set where the snippet could not be run at all, so that there is nothing to accept. */
  readonly fault?: Diagnostic;
}

/** Which part of a pack a run looks at. All else is left alone. */
export interface Selection {
  readonly editors: readonly EditorId[];
  readonly isEverything: boolean;
  /** `file` is relative to the pack; `snippet` is undefined for a golden entry whose snippet is gone. */
  includes(id: string, file: string | undefined, snippet?: Snippet): boolean;
}
