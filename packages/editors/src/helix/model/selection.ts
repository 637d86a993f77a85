// Helix has no bare cursor: each is the head of a range that is at least one character wide.
import { previousCharacter } from "@snipsmith/engine";
import type { Span, TextEdit } from "@snipsmith/syntax";
import { characterAt } from "../server/cursor-edits.ts";

export interface Range extends Span {
  /** Its cursor is on its first character, not on its last. */
  readonly isBackward: boolean;
}

export const lengthInCodePoints = (text: string): number => [...text].length;

export function afterCodePoints(text: string, count: number): number {
  return [...text].slice(0, Math.max(0, count)).join("").length;
}

/** Most text is such, and needs no search for where a character ends. */
function isPlain(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return code >= 0x20 && code < 0x7f;
}

export function cursorOf({ start, end, isBackward }: Range, text: string): number {
  if (isBackward || start === end) return start;
  return isPlain(text, end - 1) ? end - 1 : previousCharacter(text, end, "whole");
}

export function rangeBetween(anchor: number, head: number): Range {
  return { start: Math.min(anchor, head), end: Math.max(anchor, head), isBackward: head < anchor };
}

function widened(range: Range, text: string): Range {
  const { start, end } = range;
  if (start < end) return range;
  const width = isPlain(text, start) && isPlain(text, start + 1) ? 1 : characterAt(text, start).length;
  return { start, end: start + width, isBackward: false };
}

function merged(ranges: readonly Range[]): readonly Range[] {
  if (ranges.length < 2) return ranges;
  const all: Range[] = [];
  for (const range of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = all.at(-1);
    if (last && (last.start === range.start || range.start < last.end)) {
      const isBackward = last.isBackward && range.isBackward;
      all[all.length - 1] = { start: last.start, end: Math.max(last.end, range.end), isBackward };
    } else all.push(range);
  }
  return all;
}

/** Ranges that overlap become one, before they are widened and after. */
export function selectionOf(ranges: readonly Range[], text: string): readonly Range[] {
  return merged(merged(ranges).map((range) => widened(range, text)));
}

/**
 * Where an offset goes; with `follows`, past text that is inserted right at it or replaces what is around it.
 * Given the `text` before the edits, it keeps its place in a replacement of the same length.
 */
export function moved(offset: number, follows: boolean, edits: readonly TextEdit[], text?: string): number {
  let shift = 0;
  for (const { start, end, text: inserted } of edits) {
    if (offset < start || (offset === start && !(follows && start === end))) break;
    if (offset < end) {
      if (text !== undefined && lengthInCodePoints(text.slice(start, end)) === lengthInCodePoints(inserted))
        return start + shift + afterCodePoints(inserted, lengthInCodePoints(text.slice(start, offset)));
      return start + shift + (follows ? inserted.length : 0);
    }
    shift += inserted.length - (end - start);
  }
  return offset + shift;
}

/** Text that is inserted at either end stays outside. In a replacement the two ends can swap places. */
export function movedRange({ start, end, isBackward }: Range, edits: readonly TextEdit[], text: string): Range {
  const [from, to] = [moved(start, true, edits, text), moved(end, start === end, edits, text)];
  return isBackward ? rangeBetween(to, from) : rangeBetween(from, to);
}
