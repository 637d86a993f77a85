// One Backspace too many takes the text before a field. Typed again, that text is no part of the field.
import { type HeldRange, type LinkedField, mapFields, mapRange } from "@snipsmith/runtime";
import type { TextEdit } from "@snipsmith/syntax";

/** By the number of its stop, what the last keys have taken from right before a field. */
export type Erased = ReadonlyMap<number, string>;

function retyped({ index, source }: LinkedField, erased: Erased | undefined, edits: readonly TextEdit[]): string {
  const text = edits.find(({ start, end }) => start === source.start && end === start)?.text ?? "";
  return erased?.get(index)?.startsWith(text) ? text : "";
}

/** After a change by the user. `document` and `fields` are from before it. */
export function erasedAfter(
  erased: Erased | undefined,
  fields: readonly LinkedField[],
  document: string,
  edits: readonly TextEdit[],
): Erased {
  return new Map(
    fields.flatMap((field): [number, string][] => {
      const earlier = erased?.get(field.index) ?? "";
      const taken = edits.find(({ end, text }) => end === field.source.start && text === "");
      if (taken) return [[field.index, document.slice(taken.start, taken.end) + earlier]];
      const { length } = retyped(field, erased, edits);
      return length > 0 ? [[field.index, earlier.slice(length)]] : [];
    }),
  );
}

function pushedOn(field: LinkedField, edits: readonly TextEdit[]): LinkedField[] {
  const pushed = (range: HeldRange, isBehind: boolean): HeldRange | undefined =>
    mapRange(
      range,
      edits,
      () => false,
      () => isBehind,
    );
  const source = pushed(field.source, true);
  const copies = field.copies.flatMap((copy) => {
    const range = pushed(copy, !copy.transform || !copy.isBefore);
    return range?.text === copy.text ? [{ ...copy, ...range }] : [];
  });
  return source && copies.length > 0 ? [{ ...field, source, copies }] : [];
}

/** The fields after a change that is typed while the snippet is active. */
export function afterTyping(
  fields: readonly LinkedField[],
  erased: Erased | undefined,
  edits: readonly TextEdit[],
): LinkedField[] {
  return fields.flatMap((field) =>
    retyped(field, erased, edits) === "" ? mapFields([field], edits, "typing") : pushedOn(field, edits),
  );
}
