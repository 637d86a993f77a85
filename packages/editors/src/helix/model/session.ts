import type { Insertion, Session, Stop } from "@snipsmith/engine";
import { caret, indentationAt, inTabOrder, lineStart, previousCharacter } from "@snipsmith/engine";
import type { Step } from "@snipsmith/pack";
import { applyEdits, hasDefault, lineBreakOf, type Span, type TextEdit } from "@snipsmith/syntax";
import { joined } from "../server/cursor-edits.ts";
import { asEdits, type Build } from "./builds.ts";
import type { Place, Rendering } from "./render.ts";
import { cursorOf, moved, movedRange, type Range, rangeBetween, selectionOf } from "./selection.ts";

interface SessionOptions {
  readonly onEdit?: (edits: readonly TextEdit[]) => void;
  /** Insert mode was entered with `c`, not `i`, so the cursor is at the end of a selection. */
  readonly isForward?: boolean;
}

export class HelixSession implements Session {
  text: string;
  isActive: boolean;
  position = 0;
  readonly #build: Build;
  readonly #insertion: Insertion;
  readonly #rendering: Rendering;
  readonly #groups: readonly { readonly index: number; readonly occurrences: Place[] }[];
  readonly #onEdit: SessionOptions["onEdit"];
  #ranges: readonly Range[];
  #snippet: Span;
  /** The current stop and those around it. Helix leaves this empty until the first jump. */
  #entered = new Set<number>();
  /** A default is replaced only if the first key at its stop types a character. */
  #isFresh = true;

  constructor(build: Build, rendering: Rendering, insertion: Insertion, { onEdit, isForward }: SessionOptions = {}) {
    const { document, selection } = insertion;
    this.#build = build;
    this.#insertion = insertion;
    this.#rendering = rendering;
    this.#onEdit = onEdit;
    this.#groups = inTabOrder(rendering.places);
    this.#snippet = { start: selection.start, end: selection.start + rendering.text.length };
    this.text = document.slice(0, selection.start) + rendering.text + document.slice(selection.end);
    this.#ranges = this.#selectionOfStop(Boolean(isForward));
    this.isActive = this.#groups.length > 1;
  }

  get selections(): readonly Span[] {
    const isOnDefault = this.#isFresh && this.isActive;
    return isOnDefault ? this.#current.map(({ start, end }) => ({ start, end })) : this.#cursors.map(caret);
  }

  stops(): Stop[] {
    return this.#groups.map(({ index, occurrences }) => ({
      index,
      ranges: occurrences.map(({ start, end }) => ({ start, end })),
    }));
  }

  jump(): void {
    if (!this.isActive) return;
    do this.position++;
    while (this.#build.skipsLostDefaults && this.position < this.#groups.length - 1 && this.#hasLostDefault());

    this.#entered = new Set();
    let index = this.#groups[this.position]?.index;
    while (index !== undefined && !this.#entered.has(index)) {
      this.#entered.add(index);
      index = this.#rendering.definitions.get(index)?.parent;
    }
    this.#ranges = this.#selectionOfStop(true);
    this.isActive = this.position < this.#groups.length - 1;
    this.#isFresh = true;
  }

  press(step: Step): void {
    if (typeof step === "object") {
      if ("type" in step) this.#type(step.type);
      else this.jump();
    } else if (step === "backspace") this.#backspace();
    else if (step === "tab" && !this.#cursors.every((cursor) => this.#isInIndentation(cursor))) this.jump();
    else if (this.isActive) this.#indent();
  }

  /** The server's edits come this way too. */
  edit(given: readonly TextEdit[]): void {
    if (given.length === 0) return;
    const [edits, before] = [given.length > 1 ? joined(given) : given, this.text];
    this.text = applyEdits(before, edits);
    this.#ranges = selectionOf(
      this.#ranges.map((range) => movedRange(range, edits, before)),
      this.text,
    );
    this.#track(edits);
    this.#onEdit?.(edits);
  }

  get #current(): readonly Place[] {
    return this.#groups[this.position]?.occurrences ?? [];
  }

  get #cursors(): number[] {
    return this.#ranges.map((range) => cursorOf(range, this.text));
  }

  #selectionOfStop(isForward: boolean): readonly Range[] {
    return selectionOf(
      this.#current.map(({ start, end }) => (isForward ? rangeBetween(start, end) : rangeBetween(end, start))),
      this.text,
    );
  }

  #isInIndentation(offset: number): boolean {
    return lineStart(this.text, offset) + indentationAt(this.text, offset).length === offset;
  }

  /** Within indentation, Backspace takes spaces back to the last whole level. */
  #backspaceReach(offset: number): number {
    const { tabSize } = this.#insertion;
    const indentation = this.#isInIndentation(offset) ? indentationAt(this.text, offset) : "";
    if (!indentation.endsWith(" ")) return previousCharacter(this.text, offset, "whole");
    const spaces = indentation.length - indentation.lastIndexOf("\t") - 1;
    return offset - Math.min(spaces, indentation.replaceAll("\t", "").length % tabSize || tabSize);
  }

  #hasLostDefault(): boolean {
    const stop = this.#rendering.definitions.get(this.#groups[this.position]?.index ?? 0)?.stop;
    return stop !== undefined && hasDefault(stop) && this.#current.every(({ start, end }) => start >= end);
  }

  #type(typed: string): void {
    if (typed === "") return;
    if (this.#isFresh && this.isActive) this.edit(asEdits(this.#current));
    const text = typed.replace(/\r?\n/g, lineBreakOf(this.#insertion.document));
    this.#insert(() => text);
    this.#checkCursors();
  }

  #indent(): void {
    const { tabSize, insertSpaces } = this.#insertion;
    this.#insert((cursor) => (insertSpaces ? " ".repeat(this.#build.indentWidth(this.text, cursor, tabSize)) : "\t"));
  }

  #insert(textAt: (cursor: number) => string): void {
    this.#isFresh = false;
    this.edit(this.#cursors.map((cursor) => ({ start: cursor, end: cursor, text: textAt(cursor) })));
  }

  #backspace(): void {
    const deletions = this.#cursors.map((end) => ({ start: this.#backspaceReach(end), end }));
    const ranges = this.#build.afterBackspace?.(this.#ranges, deletions, this.text);
    this.#isFresh = false;
    this.edit(asEdits(deletions));
    if (ranges) this.#ranges = selectionOf(ranges, this.text);
    this.#checkCursors();
  }

  #checkCursors(): void {
    const { start, end } = this.#snippet;
    if (this.#build.checksCursors)
      this.isActive &&= this.#ranges.every((range) => start <= range.start && range.start < end && range.end <= end);
  }

  /** Text typed at the start of the snippet falls outside it. */
  #track(edits: readonly TextEdit[]): void {
    if (!this.isActive) return;
    const build = this.#build;
    const snippet = {
      start: moved(this.#snippet.start, true, edits),
      end: moved(this.#snippet.end, build.growsAtEnd, edits),
    };
    this.#snippet = snippet;
    this.isActive = snippet.start < snippet.end;
    for (const { index, occurrences } of this.#groups) {
      const isEntered = this.#entered.has(index);
      let floor = 0;
      for (const place of occurrences) {
        const { start, end } = build.movedPlace(place, isEntered, edits, snippet);
        place.start = Math.max(floor, start);
        place.end = floor > start ? Math.max(floor, end) : end;
        floor = place.end;
      }
    }
  }
}
