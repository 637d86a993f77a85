import { applyEdits } from "@snipsmith/syntax";
import { parseEvents, YAMLException } from "js-yaml";
import { type Diagnostic, InputError } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { lineAt, positionAt, type SourceFile } from "../source/source-file.ts";
import { Composer } from "./compose.ts";
import type { YamlNode } from "./nodes.ts";
import { syntaxError, type Trap, trapsNear } from "./traps.ts";
import { usualEvents } from "./usual-events.ts";

/** Each fault costs another reading of the file, so the search for more ends after this many characters. */
const REREAD_CHARACTERS = 30_000_000;

interface Failure {
  readonly error: InputError;
  readonly line: number;
  /** From the parser, which runs over the whole file before any node is built. */
  readonly isSyntax: boolean;
}

type Attempt = { readonly text: string } & (
  | { readonly root: YamlNode | undefined; readonly faults: Diagnostic[]; readonly failure?: undefined }
  | { readonly failure: Failure }
);

/**
 * Reads a file's one document into nodes that know their place; undefined when it holds none.
 * A value that YAML cannot read is added to `diagnostics` and masked, so that one run finds them all.
 * Throws `InputError` where that leaves no document.
 */
export function readYaml(file: SourceFile, diagnostics: Diagnostic[]): YamlNode | undefined {
  let budget = REREAD_CHARACTERS;
  const attempt = (text: string): Attempt => {
    const result = read(file, text);
    budget -= result.failure?.isSyntax ? result.failure.error.diagnostic.location.end : text.length;
    return result;
  };
  let current = attempt(file.text);
  let fatal: InputError | undefined;
  while (current.failure) {
    const { failure, text } = current;
    if (failure.error.diagnostic.rule !== "invalid-yaml") throw fatal ?? failure.error;
    const explained = explain(file, text, failure, attempt);
    if (explained) diagnostics.push(explained.trap.diagnostic);
    else fatal ??= failure.error;
    current = explained?.next ?? attempt(withoutEntry(file, text, failure.line));
    if (current.failure && (current.text === text || budget < 0)) throw fatal ?? current.failure.error;
  }
  if (fatal) throw fatal;
  diagnostics.push(...current.faults);
  return current.root;
}

function read(file: SourceFile, text: string): Attempt {
  const faults: Diagnostic[] = [];
  try {
    const events = usualEvents(text) ?? parseEvents(text, { maxDepth: LIMITS.nesting });
    return { text, faults, root: new Composer(file, text, events, faults).readOnlyDocument() };
  } catch (thrown) {
    const isSyntax = thrown instanceof YAMLException;
    const error = isSyntax ? syntaxError(file, thrown) : thrown;
    if (!(error instanceof InputError)) throw error;
    return { text, failure: { error, isSyntax, line: positionAt(file, error.diagnostic.location.start).line } };
  }
}

/** The trap that is to blame: the first with whose mask the reading gets further. */
function explain(
  file: SourceFile,
  text: string,
  failure: Failure,
  attempt: (text: string) => Attempt,
): { trap: Trap; next: Attempt } | undefined {
  for (const trap of trapsNear(file, failure.line)) {
    if (!trap || text.startsWith(trap.mask.text, trap.mask.start)) continue;
    const next = attempt(applyEdits(text, [trap.mask]));
    if (!next.failure || isFurther(next.failure, failure)) return { trap, next };
  }
  return undefined;
}

function isFurther(next: Failure, last: Failure): boolean {
  if (next.isSyntax !== last.isSyntax) return last.isSyntax;
  const isSame =
    next.error.message === last.error.message &&
    next.error.diagnostic.location.start === last.error.diagnostic.location.start;
  return next.line >= last.line && !isSame;
}

/** Blanks a line that nothing explains, with those indented below it, so that later values are still checked. */
function withoutEntry(file: SourceFile, text: string, line: number): string {
  const { start, text: written } = lineAt(file, line);
  const entry = new RegExp(`.*(?:\\s*\\n {${written.search(/[^ ]|$/)}}[ \\t].*)*`, "y");
  entry.lastIndex = start;
  const blank = (entry.exec(text)?.[0] ?? "").replace(/[^\r\n]/g, " ");
  return applyEdits(text, [{ start, end: start + blank.length, text: blank }]);
}
