import type { Span } from "@snipsmith/syntax";
import { applyEdits, inOrder, type TextEdit } from "@snipsmith/syntax";

export function caret(offset: number): Span {
  return { start: offset, end: offset };
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The line around an offset, without its line break. */
export function lineAround(text: string, offset: number): string {
  const rest = /[^\r\n]*/y;
  rest.lastIndex = lineStart(text, offset);
  return rest.exec(text)?.[0] ?? "";
}

export function leadingWhitespace(text: string): string {
  let end = 0;
  while (text.charAt(end) === " " || text.charAt(end) === "\t") end++;
  return text.slice(0, end);
}

/** The indentation of a line, as far as it lies left of `offset`. */
export function indentationAt(text: string, offset: number): string {
  return leadingWhitespace(text.slice(lineStart(text, offset), offset));
}

export function columnsOf(whitespace: string, tabSize: number, from = 0): number {
  let column = from;
  for (const character of whitespace) column += character === "\t" ? tabSize - (column % tabSize) : 1;
  return column - from;
}

export function whitespaceOf(columns: number, tabSize: number, insertSpaces: boolean): string {
  return insertSpaces
    ? " ".repeat(columns)
    : "\t".repeat(Math.floor(columns / tabSize)) + " ".repeat(columns % tabSize);
}

/** What Backspace takes: in VS Code one part of an emoji or one code point, elsewhere all that looks like one character. */
const LAST_CHARACTER = {
  part: /(?:\u200d?\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\ufe0f)*|\r\n|[\s\S])$/u,
  whole: /(?:\r\n|(?:\P{M}(?:\p{M}|\p{Emoji_Modifier})*\u200d)*\P{M}(?:\p{M}|\p{Emoji_Modifier})*|[\s\S])$/u,
};

/** Where the character before `offset` starts. */
export function previousCharacter(text: string, offset: number, unit: keyof typeof LAST_CHARACTER): number {
  // Those patterns are slow to compile and to run, and ASCII needs neither.
  const isAscii = text.charCodeAt(offset - 1) < 0x80 && (offset === 1 || text.charCodeAt(offset - 2) < 0x80);
  if (isAscii) return offset - (text.endsWith("\r\n", offset) ? 2 : 1);
  return offset - (LAST_CHARACTER[unit].exec(text.slice(Math.max(0, offset - 32), offset))?.[0].length ?? 0);
}

/** Sorts selections and joins those that overlap, or that touch where one is a bare cursor. */
export function mergeSelections(selections: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { start, end } of inOrder(selections)) {
    const last = merged.at(-1);
    const touchesCursor = last?.end === start && (start === end || last.start === last.end);
    if (last && (start < last.end || touchesCursor)) {
      merged[merged.length - 1] = { start: last.start, end: Math.max(last.end, end) };
    } else merged.push({ start, end });
  }
  return merged;
}

/** A document with cursors: the plain editing that all editors share. */
export class TextBuffer {
  text: string;
  selections: readonly Span[];
  readonly #onEdit: (edits: readonly TextEdit[]) => void;

  /** `onEdit` sees each set of edits, in document order and with the offsets from before any of them. */
  constructor(text: string, selections: readonly Span[], onEdit: (edits: readonly TextEdit[]) => void = () => {}) {
    this.text = text;
    this.selections = mergeSelections(selections);
    this.#onEdit = onEdit;
  }

  edit(edits: readonly TextEdit[]): void {
    this.text = applyEdits(this.text, edits);
    this.#onEdit(edits);
  }

  /** Makes the edits and leaves a cursor after each. */
  editAtCursors(edits: readonly TextEdit[]): void {
    let shift = 0;
    const cursors = edits.map(({ start, end, text }) => {
      shift += text.length - (end - start);
      return caret(end + shift);
    });
    this.edit(edits.filter(({ start, end, text }) => start < end || text !== ""));
    this.selections = mergeSelections(cursors);
  }

  type(text: string): void {
    if (text !== "") this.editAtCursors(this.selections.map(({ start, end }) => ({ start, end, text })));
  }

  /** `reach` gives where the deletion starts for a cursor without a selection. */
  backspace(reach: (offset: number) => number): void {
    let floor = 0;
    this.editAtCursors(
      this.selections.map(({ start, end }) => {
        const from = Math.max(floor, start === end ? reach(start) : start);
        floor = end;
        return { start: from, end, text: "" };
      }),
    );
  }
}
