import { applyTransform, inOrder, lineBreakOf, type Span, type TextEdit } from "@snipsmith/syntax";
import { caret, indentationAt, mergeSelections, previousCharacter, TextBuffer } from "../buffer.ts";
import type { Insertion, Session, Step, Stop } from "../session.ts";
import { inTabOrder } from "../tab-order.ts";
import { indentLaterLines, LINE_BREAK, type Marker, normalizeIndentation, type Rendering } from "./render.ts";
import { asEdited, asSelection, onLines, track } from "./tracking.ts";

/** A stop is passed over once its text, or that of a stop around it, has been deleted. */
function isCollapsed(marker: Marker | undefined): boolean {
  return marker !== undefined && ((marker.hadText && marker.start === marker.end) || isCollapsed(marker.parent));
}

export class ReferenceSession implements Session {
  isActive: boolean;
  position = -1;
  readonly #buffer: TextBuffer;
  readonly #insertion: Insertion;
  readonly #markers: readonly Marker[];
  readonly #groups: readonly (readonly Marker[])[];

  constructor({ text, markers }: Rendering, insertion: Insertion) {
    const { document, selection } = insertion;
    const inserted = text.replace(LINE_BREAK, lineBreakOf(document));
    this.#insertion = insertion;
    this.#markers = markers;
    this.#groups = inTabOrder(markers).map(({ occurrences }) => occurrences);
    this.#buffer = new TextBuffer(
      document.slice(0, selection.start) + inserted + document.slice(selection.end),
      [caret(selection.start + inserted.length)],
      (edits) => track(markers, edits),
    );
    for (const marker of markers) Object.assign(marker, onLines(this.text, marker));
    this.isActive = markers.length > 0;
    this.#move(1);
    if (inserted === "" && selection.start === selection.end) this.isActive = false;
  }

  get text(): string {
    return this.#buffer.text;
  }

  get selections(): readonly Span[] {
    return this.#buffer.selections;
  }

  stops(): Stop[] {
    return this.#groups.map((group) => ({
      index: group[0]?.index ?? 0,
      ranges: group.map(({ start, end, transform }) => ({ start, end, transform })),
      choices: group[0]?.choices,
    }));
  }

  jump(): void {
    const from = this.position;
    this.#move(1);
    // Where Tab does nothing, all that is left is to leave the snippet.
    this.isActive &&= this.position !== from;
  }

  press(step: Step): void {
    if (step === "tab") this.#move(1);
    else if (step === "shiftTab") this.#move(-1);
    else if (step === "backspace") this.#buffer.backspace((offset) => previousCharacter(this.text, offset, "part"));
    else if ("type" in step) this.#type(step.type);
    else this.#choose(step.choose);
    this.#leaveIfDone();
  }

  get #current(): readonly Marker[] {
    return this.#groups[this.position] ?? [];
  }

  /** The first character replaces the selection and the rest follow it, which markers can tell apart. */
  #type(typed: string): void {
    const [first = ""] = typed;
    for (const text of [first, typed.slice(first.length)]) {
      this.#buffer.type(text.replace(LINE_BREAK, lineBreakOf(this.#insertion.document)));
      this.#leaveIfDone();
    }
  }

  #choose(option: number): void {
    const { start: from = 0, end: to = 0, choices = [] } = (this.isActive ? this.#current[0] : undefined) ?? {};
    const shown = this.text.slice(from, to);
    // Typing narrows the list.
    const offered = choices.includes(shown)
      ? choices
      : choices.filter((each) => each.toLowerCase().startsWith(shown.toLowerCase()));
    const chosen = offered[option];
    if (chosen === undefined) return;
    this.#buffer.editAtCursors(
      mergeSelections(this.#current).map(({ start, end }) => {
        const text = indentLaterLines(chosen, indentationAt(this.text, start), this.#insertion);
        return { start, end, text: normalizeIndentation(text, this.#insertion) };
      }),
    );
    this.#leaveIfDone();
    this.#move(1);
  }

  #move(direction: 1 | -1): void {
    if (!this.isActive || (direction === -1 && this.position === 0)) return;
    let isPassedOver = true;
    while (isPassedOver) {
      if (!this.#runTransforms() || !this.isActive) return;
      const canMove = this.#groups[this.position + direction] !== undefined;
      if (canMove) this.position += direction;
      isPassedOver = canMove && this.#current.every(isCollapsed);
      for (const marker of this.#markers) marker.grows = false;
      for (const current of this.#current) {
        for (let marker: Marker | undefined = current; marker; marker = marker.parent)
          marker.grows = marker.index !== 0;
      }
    }
    this.#buffer.selections = mergeSelections(this.#current.map((marker) => asSelection(this.text, marker)));
    this.#leaveIfDone();
  }

  /** False where two transformed copies have come to overlap: VS Code then refuses the edit, and Tab does nothing. */
  #runTransforms(): boolean {
    const { document, selection } = this.#insertion;
    const edits = this.#current.flatMap((marker): TextEdit[] => {
      if (!marker.transform) return [];
      const { start, end } = asEdited(this.text, marker);
      const output = applyTransform(marker.transform, this.text.slice(start, end));
      return [
        { start, end, text: indentLaterLines(output, indentationAt(document, selection.start), this.#insertion) },
      ];
    });
    if (edits.length === 0) return true;
    edits.sort((a, b) => a.end - b.end || a.start - b.start);
    if (edits.some(({ start }, place) => start < (edits[place - 1]?.end ?? 0))) return false;
    const followed = this.selections.map(({ start, end }) => ({ start, end, grows: true, wasCursor: start === end }));
    this.#buffer.edit(edits);
    track(followed, edits);
    const selections = mergeSelections(followed.map((each) => (each.wasCursor ? caret(each.end) : each)));
    const hasMoved = JSON.stringify(selections) !== JSON.stringify(this.selections);
    this.#buffer.selections = selections;
    if (hasMoved) this.#leaveIfDone();
    return true;
  }

  /** Snippet mode lasts while some stop before the last has exactly one cursor in each of its places. */
  #leaveIfDone(): void {
    const holdsCursors = (group: readonly Marker[]): boolean =>
      group[0]?.index !== 0 &&
      group.length === this.selections.length &&
      inOrder(group).every(({ start, end }, place) => {
        const selection = this.selections[place];
        return selection !== undefined && start <= selection.start && selection.end <= end;
      });
    this.isActive &&=
      this.position < this.#groups.length - 1 && (holdsCursors(this.#current) || this.#groups.some(holdsCursors));
  }
}
