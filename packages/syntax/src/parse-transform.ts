import { type Cursor, NAME, NUMBER } from "./cursor.ts";
import {
  appendMerged,
  type Fallback,
  type FallbackCause,
  type FormatPart,
  type GroupReference,
  type Transform,
  textNode,
} from "./tree.ts";

export type TransformReading =
  | { readonly transform: Transform; readonly fallbacks: readonly Fallback[]; readonly cause?: undefined }
  | { readonly transform?: Transform; readonly cause: FallbackCause };

const FLAGS = /[^}]*/y;

/** Reads `pattern/format/flags}`, starting just after the first slash. */
export function readTransform(cursor: Cursor): TransformReading {
  const patternStart = cursor.at;
  let pattern = "";
  while (!cursor.accept("/")) {
    if (cursor.done) return { cause: "unclosed-transform" };
    pattern += cursor.character("/");
  }

  const formatStart = cursor.at;
  const format: FormatPart[] = [];
  const fallbacks: Fallback[] = [];
  while (!cursor.accept("/")) {
    if (cursor.done) return { cause: "unclosed-transform" };
    const start = cursor.at;
    const reference = readGroupReference(cursor, fallbacks);
    appendMerged(format, reference ?? textNode(cursor.character("/\\"), { start, end: cursor.at }));
  }

  const patternSpan = { start: patternStart, end: formatStart - 1 };
  const formatSpan = { start: formatStart, end: cursor.at - 1 };
  const flags = cursor.match(FLAGS) ?? "";
  if (!cursor.accept("}")) return { cause: "unclosed-transform" };

  const transform = { pattern, format, flags, patternSpan, formatSpan };
  if (compiles(pattern, flags)) return { transform, fallbacks };
  return { transform, cause: compiles("", flags) ? "bad-pattern" : "bad-flags" };
}

function compiles(pattern: string, flags: string): boolean {
  try {
    new RegExp(pattern, flags);
    return true;
  } catch {
    return false;
  }
}

function readGroupReference(cursor: Cursor, fallbacks: Fallback[]): GroupReference | undefined {
  const start = cursor.at;
  if (!cursor.accept("$")) return undefined;
  const braced = cursor.accept("{");
  const digits = cursor.match(NUMBER);
  if (digits !== undefined) {
    const extras = !braced || cursor.accept("}") ? {} : readModifierOrBranches(cursor);
    const span = { start, end: cursor.at };
    if (extras) return { kind: "group", group: Number(digits), ...extras, span };
    fallbacks.push({ cause: "malformed-format", span, subject: digits });
  }
  cursor.backTo(start);
  return undefined;
}

function readModifierOrBranches(cursor: Cursor): Pick<GroupReference, "modifier" | "ifText" | "elseText"> | undefined {
  if (!cursor.accept(":")) return undefined;
  if (cursor.accept("/")) {
    const modifier = cursor.match(NAME);
    return modifier !== undefined && cursor.accept("}") ? { modifier } : undefined;
  }
  if (cursor.accept("+")) {
    const ifText = readBranch(cursor, "}");
    return ifText ? { ifText } : undefined;
  }
  if (cursor.accept("?")) {
    const ifText = readBranch(cursor, ":");
    const elseText = ifText && readBranch(cursor, "}");
    return elseText ? { ifText, elseText } : undefined;
  }
  cursor.accept("-");
  const elseText = readBranch(cursor, "}");
  return elseText ? { elseText } : undefined;
}

/** A branch takes `\$`, `\}` and `\\`; any other backslash spoils the whole conditional. */
function readBranch(cursor: Cursor, closer: string): string | undefined {
  let text = "";
  while (!cursor.accept(closer)) {
    if (cursor.done) return undefined;
    const start = cursor.at;
    const character = cursor.character("$}\\");
    if (character === "\\" && cursor.at === start + 1) return undefined;
    text += character;
  }
  return text;
}
