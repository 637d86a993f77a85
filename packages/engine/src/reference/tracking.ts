import type { Span, TextEdit } from "@snipsmith/syntax";

export interface TrackedRange {
  start: number;
  end: number;
  /** Whether text typed at its edges lands inside it. */
  readonly grows: boolean;
}

function isBefore(offset: number, point: number, winsTie: boolean): boolean {
  return offset < point || (offset === point && winsTie);
}

/**
 * Where an offset goes. A replacement overwrites in place as far as it can, so an offset in that part stays;
 * `clingsLeft` settles the ties.
 */
function moved(offset: number, clingsLeft: boolean, { start, end, text }: TextEdit): number {
  const removed = end - start;
  const overwritten = Math.min(removed, text.length);
  if (isBefore(offset, start, removed > 0 || clingsLeft)) return offset;
  if (overwritten > 0 && isBefore(offset, start + overwritten, removed > text.length || clingsLeft)) return offset;
  return isBefore(offset, end, clingsLeft) ? start + text.length : offset + text.length - removed;
}

/** Moves ranges through edits that are in document order, as VS Code moves decorations. */
export function track(ranges: readonly TrackedRange[], edits: readonly TextEdit[]): void {
  for (const edit of edits.toReversed()) {
    for (const range of ranges) {
      if (range.end < edit.start) continue;
      range.start = moved(range.start, range.grows, edit);
      range.end = Math.max(range.start, moved(range.end, !range.grows, edit));
    }
  }
}

// A variable's line breaks are counted before they become the document's, so offsets can drift into a CRLF or an emoji.

function splitsEmoji(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

function onLine(text: string, offset: number): number {
  return Math.min(text.length, offset - Number(offset > 0 && text.startsWith("\r\n", offset - 1)));
}

/** A tracked range is on a line, but may split an emoji. */
export function onLines(text: string, { start, end }: Span): Span {
  return { start: onLine(text, start), end: onLine(text, end) };
}

/** A cursor inside an emoji goes before it. */
export function asSelection(text: string, range: Span): Span {
  const { start, end } = onLines(text, range);
  return { start: start - Number(splitsEmoji(text, start)), end: end - Number(splitsEmoji(text, end)) };
}

/** An edit takes in the whole of an emoji that it would split. */
export function asEdited(text: string, range: Span): Span {
  const { start, end } = asSelection(text, range);
  return { start, end: range.start < range.end && splitsEmoji(text, range.end) ? end + 2 : end };
}
