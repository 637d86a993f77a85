import type { TextEdit } from "@snipsmith/pack/text";
import type { Span } from "@snipsmith/syntax";

export interface TrackedRange {
  start: number;
  end: number;
  /** Whether text typed at its edges lands inside it. */
  readonly grows: boolean;
}

/**
 * Where an offset goes. A replacement overwrites in place as far as it can, so an offset in that part stays;
 * `clingsLeft` settles the ties.
 */
function moved(offset: number, clingsLeft: boolean, { start, end, text }: TextEdit): number {
  const removed = end - start;
  const overwritten = Math.min(removed, text.length);
  const isBefore = (point: number, winsTie: boolean): boolean => offset < point || (offset === point && winsTie);
  if (isBefore(start, removed > 0 || clingsLeft)) return offset;
  if (overwritten > 0 && isBefore(start + overwritten, removed > text.length || clingsLeft)) return offset;
  return isBefore(end, clingsLeft) ? start + text.length : offset + text.length - removed;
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

/** Offsets can drift into a CRLF or an emoji, where no position is. */
export function onCharacters(text: string, { start, end }: Span): Span {
  const isInside = (pair: RegExp, offset: number): boolean =>
    offset > 0 && pair.test(text.slice(offset - 1, offset + 1));
  const snapped = (offset: number, inEmoji: number): number =>
    Math.min(
      text.length,
      isInside(/^\r\n/, offset) ? offset - 1 : isInside(/^[\u{10000}-\u{10ffff}]/u, offset) ? offset + inEmoji : offset,
    );
  return { start: snapped(start, -1), end: snapped(end, start === end ? -1 : 1) };
}
