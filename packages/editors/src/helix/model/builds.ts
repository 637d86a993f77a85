// What Helix 25.01 and the development build of July 2026 do differently in a snippet.
import { lineStart } from "@snipsmith/engine";
import { applyEdits, type Span, type TextEdit } from "@snipsmith/syntax";
import { afterCodePoints, lengthInCodePoints, moved, movedRange, type Range } from "./selection.ts";

export interface Build {
  /** Tab passes over a stop whose default is gone. */
  readonly skipsLostDefaults: boolean;
  /** The snippet ends when a character or Backspace leaves a cursor outside it. */
  readonly checksCursors: boolean;
  /** What is inserted at the very end of the snippet joins it. */
  readonly growsAtEnd: boolean;
  /** Where a place of a stop goes. It is entered if it is the current stop or lies around that. */
  movedPlace(place: Span, isEntered: boolean, edits: readonly TextEdit[], snippet: Span): Span;
  /** How many spaces Tab indents by. */
  indentWidth(text: string, cursor: number, tabSize: number): number;
  /** The ranges after Backspace, where those are not simply moved. There is one deletion for each. */
  afterBackspace?(ranges: readonly Range[], deletions: readonly Span[], text: string): Range[];
}

/** Deletions that overlap take each character once. */
export function asEdits(deletions: readonly Span[]): TextEdit[] {
  let floor = 0;
  return deletions.flatMap(({ start, end }) => {
    const from = Math.max(start, floor);
    floor = Math.max(floor, end);
    return from < end ? { start: from, end, text: "" } : [];
  });
}

const stable: Build = {
  skipsLostDefaults: true,
  checksCursors: false,
  growsAtEnd: false,
  // An empty stop never grows.
  movedPlace(place, isEntered, edits, snippet) {
    const start = Math.max(snippet.start, moved(place.start, !isEntered, edits));
    const end = moved(place.end, isEntered === place.start < place.end, edits);
    return { start, end: Math.min(Math.max(start, end), snippet.end) };
  },
  indentWidth: (_text, _cursor, tabSize) => tabSize,
};

const newer: Build = {
  skipsLostDefaults: false,
  checksCursors: true,
  growsAtEnd: true,
  // No stop takes in what is inserted at its start.
  movedPlace: ({ start, end }, isEntered, edits) => ({
    start: moved(start, true, edits),
    end: moved(end, isEntered || start === end, edits),
  }),
  indentWidth: (text, cursor, tabSize) =>
    tabSize - (lengthInCodePoints(text.slice(lineStart(text, cursor), cursor)) % tabSize),
  // Each range is moved by its own deletion and then by the length of all earlier ones, even where they overlap it.
  afterBackspace(ranges, deletions, text) {
    const result = applyEdits(text, asEdits(deletions));
    return ranges.map((range, place) => {
      const own = asEdits(deletions.slice(place, place + 1));
      const gone = lengthInCodePoints(text) - lengthInCodePoints(applyEdits(text, asEdits(deletions.slice(0, place))));
      const shifted = (offset: number): number =>
        afterCodePoints(result, lengthInCodePoints(applyEdits(text, own).slice(0, offset)) - gone);
      const { start, end, isBackward } = movedRange(range, own, text);
      return { start: shifted(start), end: shifted(end), isBackward };
    });
  },
};

export const BUILDS = { stable, newer };
