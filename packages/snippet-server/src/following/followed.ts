import {
  contains,
  followFields,
  type HeldRange,
  type LinkedField,
  mapFields,
  mapRange,
  staleCopies,
} from "@snipsmith/runtime";
import type { Span, TextEdit } from "@snipsmith/syntax";
import type { Client, EditSite } from "../client.ts";
import { copyText } from "../copy-text.ts";
import { afterTyping, type Erased, erasedAfter } from "./erased.ts";

/** How many keystrokes back an undo is recognised. */
const REMEMBERED = 200;

/** How much of the text on each side of a snippet is compared to recognise an undo. */
const COMPARED = 100;

/** Where the parts of a snippet are, in one version of the document. */
interface Layout {
  /** Undefined once an edit has cut across its edge. */
  readonly span: HeldRange | undefined;
  /** Every place of a numbered stop. */
  readonly stops: readonly HeldRange[];
  readonly fields: readonly LinkedField[];
  readonly documentLength: number;
  /** The text beside `span`. Without it, a key at either end could pass for a return to this layout. */
  readonly around?: readonly [before: string, after: string];
}

/** An inserted snippet whose copies the server keeps up to date. It sees no caret and no Tab, only changes. */
export interface Followed extends Layout {
  readonly isLasting: boolean;
  /** Of what the editor takes for a part of the snippet, after `span`. */
  readonly tailLength?: number;
  readonly history?: readonly Layout[];
  readonly erased?: Erased;
  /** The user has edited elsewhere. */
  readonly isLeft?: boolean;
  /** The last change brought back an earlier layout. That is an undo, or a menu that is about to insert its item. */
  readonly isRewound?: boolean;
  /** The last change was an item from a menu, which its imports may follow. */
  readonly awaitsImports?: boolean;
  /** The server's own edits since the last of the user. */
  readonly rounds?: number;
}

const touches = (range: Span, edit: Span): boolean => edit.start <= range.end && range.start <= edit.end;
const isStale = (field: LinkedField): boolean => staleCopies(field).length > 0;
const hasStaleMirror = (field: LinkedField): boolean => staleCopies(field).some(({ transform }) => !transform);
const transformedCopies = ({ fields }: Layout): HeldRange[] =>
  fields.flatMap(({ copies }) => copies.filter(({ transform }) => transform));

export function textAround({ start, end }: Span, text: string): Layout["around"] {
  return [text.slice(Math.max(0, start - COMPARED), start), text.slice(end, end + COMPARED)];
}

function movedOn(followed: Followed, edits: readonly TextEdit[], text: string, fields: Layout["fields"]): Followed {
  const { span, stops, isLasting, tailLength, isLeft, erased, history = [] } = followed;
  const earlier: Layout = {
    span,
    stops,
    fields: followed.fields,
    documentLength: followed.documentLength,
    around: followed.around,
  };
  const moved = span && mapRange(span, edits, () => true);
  return {
    span: moved,
    stops: stops.flatMap((stop) => mapRange(stop, edits, () => true) ?? []),
    fields,
    documentLength: text.length,
    around: moved && textAround(moved, text),
    history: [...history.slice(-REMEMBERED), earlier],
    isLasting,
    tailLength,
    isLeft,
    erased,
  };
}

/** An item that is inserted in a stop may take in what follows that stop and give it back, which is no edit. */
function withoutTail({ stops }: Followed, edit: TextEdit, document: string): TextEdit[] {
  const stop = stops.findLast(({ start, end }) => start <= edit.start && edit.start <= end && end < edit.end);
  if (!stop) return [edit];
  const covered = document.slice(stop.end, edit.end);
  const at = edit.text.lastIndexOf(covered);
  const margin = edit.text.slice(at + covered.length);
  if (at <= 0 || /[^ \t]/.test(margin)) return [edit];
  const item = { start: edit.start, end: stop.end, text: edit.text.slice(0, at) };
  return margin === "" ? [item] : [item, { start: edit.end, end: edit.end, text: margin }];
}

function isKeystroke({ stops }: Followed, edits: readonly TextEdit[]): boolean {
  return edits.every(
    (edit) =>
      stops.some((stop) => contains(stop, edit)) &&
      (edit.text === "" || (edit.start === edit.end && [...edit.text].length === 1)),
  );
}

/** The last layout in which the document was as it is now. */
function earlierLayout({ history }: Followed, text: string): Layout | undefined {
  return history?.findLast(
    ({ span, documentLength, around: [before, after] = ["", ""] }) =>
      span && documentLength === text.length && text.startsWith(before + span.text + after, span.start - before.length),
  );
}

function haveSameCopies(one: Layout, other: Layout): boolean {
  const textsOf = (layout: Layout): string => JSON.stringify(transformedCopies(layout).map(({ text }) => text));
  return textsOf(one) === textsOf(other);
}

/** A copy inside a default goes with that default, which is no edit of the copy. */
function editsCopy(followed: Followed, edits: readonly TextEdit[]): boolean {
  const outside = edits.filter((edit) => !followed.stops.some((stop) => contains(stop, edit)));
  return transformedCopies(followed).some((copy) =>
    outside.some((edit) => edit.start < copy.end && copy.start < edit.end),
  );
}

function sourceChanged(field: LinkedField, { fields }: Followed): boolean {
  return fields.find(({ index }) => index === field.index)?.source.text !== field.source.text;
}

/** After a change by the user or another server; it makes `text` of `document`. Undefined once the server lets go. */
export function afterUserChange(
  given: Followed,
  document: string,
  change: readonly TextEdit[],
  text: string,
  client: Client,
): Followed | undefined {
  const edits = change.flatMap((edit) => withoutTail(given, edit, document));
  const earlier = earlierLayout(given, text);
  const erased = erasedAfter(given.erased, given.fields, document, edits);
  const hasSameCopies = earlier && haveSameCopies(earlier, given);
  // The server also rewrites a mirror, where its stop holds a copy.
  if (earlier && (!hasSameCopies || earlier.fields.some(hasStaleMirror)) && !isKeystroke(given, edits))
    return { ...given, ...earlier, isRewound: true };
  // An undo can put text back at the edge of a field, where it would pass for typing.
  if (hasSameCopies && !given.isLeft && !given.isRewound && edits.some((edit) => edit.text !== "")) {
    return { ...movedOn(given, edits, text, earlier.fields), ...earlier, erased };
  }

  const isInStop = edits.some((edit) => given.stops.some((stop) => touches(stop, edit)));
  const isItem = isInStop && edits.every((edit) => edit.text.length > (edit.start === edit.end ? 1 : 0));
  const isUndone = given.isRewound && !isItem;
  if (!given.isLasting && (isUndone || editsCopy(given, edits))) return undefined;
  const followed = isUndone ? { ...given, fields: given.fields.filter((field) => !isStale(field)) } : given;

  const typed = afterTyping(followed.fields, given.erased, edits);
  const missesMirror = (field: LinkedField): boolean => sourceChanged(field, followed) && hasStaleMirror(field);
  const isImport = followed.awaitsImports && !edits.some((edit) => followed.span && contains(followed.span, edit));
  const isLeft =
    followed.isLeft || isUndone || !(isInStop || isImport) || (client.editsMirrorsAtOnce && typed.some(missesMirror));
  let fields = isLeft ? mapFields(followed.fields, edits, "editing") : typed;
  // A fast typist moves on before the copies have caught up, and they still have to.
  if (isLeft && !followed.isLasting) fields = fields.filter((each) => isStale(each) && !sourceChanged(each, followed));
  return fields.length > 0
    ? { ...movedOn(followed, edits, text, fields), isLeft, erased, awaitsImports: isItem }
    : undefined;
}

/** After an edit that the server made for another snippet. It may lie in a field of this one. */
export function afterOwnChange(followed: Followed, edits: readonly TextEdit[], text: string): Followed | undefined {
  const fields = mapFields(followed.fields, edits, followed.isLeft ? "editing" : "typing");
  const { awaitsImports, rounds } = followed;
  return fields.length > 0 ? { ...movedOn(followed, edits, text, fields), awaitsImports, rounds } : undefined;
}

/** The edits that bring its copies up to date, and what it is after them. Undefined if it has nothing to do. */
export function catchUp(
  followed: Followed,
  text: string,
): { edits: readonly TextEdit[]; after: (text: string) => Followed } | undefined {
  const { isRewound, awaitsImports, rounds = 0 } = followed;
  // Each round reaches one level of nesting further out.
  if (isRewound || rounds > followed.fields.length || !followed.fields.some(isStale)) return undefined;
  const { edits, fields } = followFields(followed.fields, text, copyText);
  return {
    edits,
    after: (result) => ({ ...movedOn(followed, edits, result, fields), awaitsImports, rounds: rounds + 1 }),
  };
}

/** The end of each place that the user has just typed in. A copy before an empty field is meant to push its cursor along. */
function cursorsOf({ fields, isLeft, isLasting }: Followed): number[] {
  if (isLeft && !isLasting) return [];
  return fields.filter(isStale).flatMap(({ source, copies }) => {
    const isPushed = source.text === "" && copies.some(({ isBefore, start }) => isBefore && start === source.start);
    // A mirror that has to be rewritten was not typed in.
    const mirrors = copies.filter(({ transform, madeFrom }) => !transform && madeFrom === source.text);
    return [...(isPushed ? [] : [source]), ...mirrors].map(({ end }) => end);
  });
}

export function editSite(followed: Followed): EditSite {
  const { span, stops, fields, tailLength = 0, documentLength } = followed;
  const holdsStop = ({ source }: LinkedField): boolean =>
    stops.some((stop) => stop.text !== "" && stop.text !== source.text && contains(source, stop));
  return {
    cursors: cursorsOf(followed),
    nests: fields.filter(holdsStop).flatMap(({ copies }) => copies.filter(({ transform }) => !transform)),
    snippetEnd: span ? span.end + tailLength : documentLength,
  };
}
