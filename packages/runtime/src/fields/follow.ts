import { indentLaterLines } from "@snipsmith/engine";
import { applyEdits, applyTransform, LimitError, type TextEdit, type Transform } from "@snipsmith/syntax";
import { withoutCircles } from "./circles.ts";
import type { Copy, HeldRange, LinkedField } from "./field.ts";
import { mapFields, mapRange } from "./track.ts";

/** Gives undefined for a transform that cannot be run to its end. */
export type Transformer = (transform: Transform, input: string) => string | undefined;

/** Runs a transform under the host's regex guard. */
export const transformWithinLimits: Transformer = (transform, input) => {
  try {
    return applyTransform(transform, input);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
};

export interface Following {
  /** In document order. Empty when no text has to change. */
  readonly edits: readonly TextEdit[];
  /** The fields once those edits are made. Take these in place of passing that change to `mapFields`. */
  readonly fields: readonly LinkedField[];
}

export function staleCopies({ source, copies }: LinkedField): Copy[] {
  return copies.filter(({ madeFrom }) => madeFrom !== source.text);
}

function wantedText({ source, layout }: LinkedField, copy: Copy, transformer: Transformer): string | undefined {
  if (!copy.transform) return source.text;
  const output = transformer(copy.transform, source.text);
  return output && indentLaterLines(output, layout.indentation, { ...layout, document: layout.lineBreak });
}

/**
 * The edits that bring copies up to date in the document `text`. A range that no longer holds what was put there is let
 * go, and so is a copy whose transform runs away or feeds its own stop.
 * A copy can lie in another field's source: call this until it gives no edit.
 */
export function followFields(
  fields: readonly LinkedField[],
  text: string,
  transformer: Transformer = transformWithinLimits,
): Following {
  const isIntact = (range: HeldRange): boolean => text.slice(range.start, range.end) === range.text;
  const rewrites = new Map<Copy, TextEdit>();
  const overlapsRewrite = ({ start, end }: Copy): boolean =>
    [...rewrites.values()].some((other) => other.start < end && start < other.end);
  const kept = withoutCircles(fields)
    .filter(({ source }) => isIntact(source))
    .map((field) => ({
      ...field,
      copies: field.copies.filter((copy) => {
        if (!isIntact(copy) || overlapsRewrite(copy)) return false;
        const wanted = copy.madeFrom === field.source.text ? copy.text : wantedText(field, copy, transformer);
        if (wanted === undefined) return false;
        if (wanted !== copy.text) rewrites.set(copy, { start: copy.start, end: copy.end, text: wanted });
        return true;
      }),
    }));
  const edits = [...rewrites.values()].sort((a, b) => a.start - b.start || a.end - b.end);

  const movedCopy = (copy: Copy, before: readonly Copy[]): HeldRange | undefined => {
    const rewrite = rewrites.get(copy);
    // Offsets cannot tell the order of empty copies that touch.
    const precedes = (edit: TextEdit): boolean => before.some((other) => rewrites.get(other) === edit);
    if (!rewrite) return mapRange(copy, edits, () => false, precedes);
    const earlier = edits.slice(0, edits.indexOf(rewrite));
    const start = earlier.reduce((at, edit) => at + edit.text.length - (edit.end - edit.start), copy.start);
    return { start, end: start + rewrite.text.length, text: rewrite.text };
  };
  const moved = kept.flatMap((field): LinkedField[] => {
    const precedes = (edit: TextEdit): boolean =>
      field.copies.some((copy) => copy.isBefore && rewrites.get(copy) === edit);
    const source = mapRange(field.source, edits, () => false, precedes);
    const copies = field.copies.flatMap((copy, place) => {
      const range = movedCopy(copy, field.copies.slice(0, place));
      return range ? [{ ...copy, ...range, madeFrom: field.source.text }] : [];
    });
    return source && copies.length > 0 ? [{ ...field, source, copies }] : [];
  });
  return { edits, fields: moved };
}

/** Types `name` over the source of one of the fields, and lets all copies follow. */
export function renameField(
  document: { readonly text: string; readonly fields: readonly LinkedField[] },
  { source }: LinkedField,
  name: string,
): { text: string; fields: readonly LinkedField[] } {
  let edits: readonly TextEdit[] = [{ start: source.start, end: source.end, text: name }];
  let { text } = document;
  let fields: readonly LinkedField[] = mapFields(document.fields, edits, "typing");
  // Each round reaches one level of nesting further out, so there are no more rounds than fields.
  for (let round = 0; edits.length > 0 && round <= document.fields.length; round++) {
    text = applyEdits(text, edits);
    ({ edits, fields } = followFields(fields, text));
  }
  return { text, fields };
}
