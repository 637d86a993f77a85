// Plain-text basics. Everything above uses them, in Node and in a browser.

import type { Span } from "./tree.ts";

export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Indentation {
  readonly tabSize: number;
  readonly insertSpaces: boolean;
}

export function lineBreakOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

export function startsWithDigit(text: string): boolean {
  const first = text.charAt(0);
  return first >= "0" && first <= "9";
}

/** By start, then by end. Most lists are so already, and sorting even one item is dear. */
export function inOrder<Item extends Span>(spans: readonly Item[]): readonly Item[] {
  let previous: Span | undefined;
  for (const span of spans) {
    if (previous && byPosition(previous, span) > 0) return spans.toSorted(byPosition);
    previous = span;
  }
  return spans;
}

function byPosition(a: Span, b: Span): number {
  return a.start - b.start || a.end - b.end;
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let at = 0;
  for (const edit of inOrder(edits)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

/** One UTF-16 unit as `\uXXXX`, which JSON, YAML and Python all read. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** A control character as its picture, such as `␛`, so that it can be seen and cannot act. */
export function controlPicture(control: string): string {
  return String.fromCharCode(0x2400 + Math.min(control.charCodeAt(0), 0x21));
}

/** Half an emoji is legal JSON to JavaScript, and not to the readers written in Rust. */
export function wellFormedJson(json: string): string {
  if (!json.includes("\\ud")) return json;
  return json.replace(/\\(?:ud[89a-f]..|.)/g, (escaped) => (escaped.length > 2 ? "\ufffd" : escaped));
}
