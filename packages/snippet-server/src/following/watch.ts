import { BLANK_INSERTION, detectIndentation, indentationAt, type Stop } from "@snipsmith/engine";
import { type HeldRange, type LinkedField, layoutAt, linkStops, mapRange } from "@snipsmith/runtime";
import { applyEdits, type BodyNode, type Indentation, type Span, type TextEdit } from "@snipsmith/syntax";
import type { Client, PlannedEdits, Tail } from "../client.ts";
import { afterOwnChange, afterUserChange, catchUp, editSite, type Followed, textAround } from "./followed.ts";
import { align, indentationShown, layOut, stopsAt } from "./locate.ts";
import { type Overtyping, overtypingAfter } from "./overtyping.ts";

/** The start of a document shows how it is indented. */
const SAMPLE_LENGTH = 100_000;

/** Edits to make once, and only if every range still holds its text by then. */
interface Errand {
  readonly edits: readonly { readonly range: HeldRange; readonly text: string }[];
  readonly isOwnUndoStep?: boolean;
}

/** One version of a document, with all that the server follows in it. A value, so that changes can be replayed. */
export interface Watch {
  readonly text: string;
  readonly followed: readonly Followed[];
  readonly errands: readonly Errand[];
  readonly overtyping: Overtyping;
  /** The text halfway through the server's last edit, if that took two changes. An undo gets there by a replacement. */
  readonly halfway?: string;
}

/** An item that leaves the server work to do if it is accepted. */
export interface Sent {
  /** What it replaces, with all that its tail covers. */
  readonly span: Span;
  /** Without the tail. */
  readonly nodes: readonly BodyNode[];
  readonly tail?: Tail;
  readonly isLasting?: boolean;
  readonly indentation?: Indentation;
  /** The indentation that it gives its lines itself. */
  readonly ownMargin?: string;
  /** Edits further down, which the item itself cannot carry. */
  readonly later?: readonly TextEdit[];
}

/** It has no edits if only the watch has changed. */
export interface Proposal extends PlannedEdits {
  /** Once the edits are made. */
  readonly after: Watch;
}

export function watching(text: string): Watch {
  return { text, followed: [], errands: [], overtyping: {} };
}

export function likelyIndentation(document: string, own: Indentation | undefined): Indentation {
  const { tabSize, insertSpaces } = detectIndentation(document.slice(0, SAMPLE_LENGTH)) ?? own ?? BLANK_INSERTION;
  return { tabSize, insertSpaces };
}

export function withErrand(watch: Watch, edits: readonly TextEdit[], isOwnUndoStep = false): Watch {
  if (edits.length === 0) return watch;
  const held = edits.map(({ start, end, text }) => ({
    range: { start, end, text: watch.text.slice(start, end) },
    text,
  }));
  return { ...watch, errands: [...watch.errands, { edits: held, isOwnUndoStep }] };
}

function movedErrands(errands: readonly Errand[], changes: readonly TextEdit[]): Errand[] {
  return errands.flatMap((errand) => {
    const edits = errand.edits.flatMap(({ range, text }) => {
      const moved = mapRange(range, changes, () => false);
      return moved?.text === range.text ? [{ range: moved, text }] : [];
    });
    return edits.length === errand.edits.length ? [{ ...errand, edits }] : [];
  });
}

/** After a change that is not the server's. The edits are in document order, with the offsets from before any of them. */
export function afterChange(watch: Watch, edits: readonly TextEdit[], client: Client): Watch {
  const text = applyEdits(watch.text, edits);
  if (text === watch.halfway && edits.some((edit) => edit.start < edit.end && edit.text !== "")) return watching(text);
  return {
    text,
    halfway: watch.halfway,
    followed: watch.followed.flatMap((each) => afterUserChange(each, watch.text, edits, text, client) ?? []),
    errands: movedErrands(watch.errands, edits),
    overtyping: overtypingAfter(watch.overtyping, watch.text, edits),
  };
}

interface Located {
  readonly stops: readonly Stop[];
  /** Where the tail starts. */
  readonly bodyEnd: number;
  readonly layout: LinkedField["layout"];
}

/** Finds the stops of an item in the text that one edit inserts, which starts at `offset` once the change is made. */
function locate(sent: Sent, edit: TextEdit, offset: number, document: string): Located | undefined {
  const body = layOut(sent.nodes);
  const whole = body.text + (sent.tail?.sent ?? "");
  const margin = indentationAt(document, edit.start);
  const untyped = applyEdits(document, [{ ...edit, text: sent.tail?.covered ?? "" }]);
  const settings = indentationShown(whole, edit.text, margin, likelyIndentation(untyped, sent.indentation));
  const marks = new Set([body.text.length, ...body.places.flatMap(({ start, end }) => [start, end])]);
  const found = align(whole, marks, edit.text, margin, settings);
  if (!found) return undefined;
  const moved = (mark: number): number => offset + (found.get(mark) ?? 0);
  const layout = { ...layoutAt({ document, selection: edit, ...settings }), indentation: sent.ownMargin ?? margin };
  return { stops: stopsAt(body.places, moved), bodyEnd: moved(body.text.length), layout };
}

/** Makes `wanted` of the text from `start` to `end`, and leaves alone what is right already. */
function corrections(text: string, { start, end }: Span, wanted: string): TextEdit[] {
  if (text.slice(start, end) === wanted) return [];
  const isKept = start + wanted.length < end && text.startsWith(wanted, start);
  return [isKept ? { start: start + wanted.length, end, text: "" } : { start, end, text: wanted }];
}

/** After a change that inserts this item, at one cursor or at several. Undefined if it is some other change. */
export function afterAccepting(
  watch: Watch,
  edits: readonly TextEdit[],
  sent: Sent,
  client: Client,
): Watch | undefined {
  const { span, tail, later = [] } = sent;
  if (!edits.some(({ start, end }) => start === span.start && end === span.end)) return undefined;
  const text = applyEdits(watch.text, edits);
  const followed: Followed[] = [];
  const mends: TextEdit[] = [];
  let shift = 0;
  for (const edit of edits) {
    const inserted = { start: edit.start + shift, end: edit.start + shift + edit.text.length };
    shift = inserted.end - edit.end;
    const found = locate(sent, edit, inserted.start, watch.text);
    if (!found) return undefined;

    // At another cursor other text may follow, and the editor then replaces just the prefix.
    const isCovered = watch.text.slice(edit.start, edit.end) === watch.text.slice(span.start, span.end);
    const wanted = isCovered && (tail?.covered || edit.start === span.start) ? (tail?.wanted ?? "") : "";
    mends.push(...corrections(text, { start: found.bodyEnd, end: inserted.end }, wanted));
    const body = { start: inserted.start, end: found.bodyEnd, text: text.slice(inserted.start, found.bodyEnd) };

    const linked = linkStops(text, found.stops, found.layout);
    if (!linked.some(({ copies }) => sent.isLasting || copies.some(({ transform }) => transform))) continue;
    const stops = found.stops
      .flatMap(({ index, ranges }) => (index === 0 ? [] : ranges.filter(({ transform }) => !transform)))
      .map(({ start, end }) => ({ start, end, text: text.slice(start, end) }));
    const isLasting = Boolean(sent.isLasting);
    followed.push({
      span: body,
      stops,
      fields: linked,
      documentLength: text.length,
      around: textAround(body, text),
      isLasting,
      tailLength: wanted.length,
      awaitsImports: true,
    });
  }

  const outer = afterChange(withErrand(watch, later), edits, client);
  return withErrand({ ...outer, followed: [...outer.followed, ...followed], overtyping: {} }, mends);
}

function afterOwnEdits(watch: Watch, edits: readonly TextEdit[]): Watch {
  if (edits.length === 0) return watch;
  const text = applyEdits(watch.text, edits);
  const followed = watch.followed.flatMap((each) => afterOwnChange(each, edits, text) ?? []);
  return { text, followed, errands: movedErrands(watch.errands, edits), overtyping: {} };
}

/** The next edit that the server wants to make. The innermost snippet comes first. */
export function nextProposal(watch: Watch, client: Client): Proposal | undefined {
  const [errand, ...errands] = watch.errands;
  if (errand) {
    const edits = errand.edits.map(({ range: { start, end }, text }) => ({ start, end, text }));
    edits.sort((a, b) => a.start - b.start || a.end - b.end);
    return { edits, first: errand.isOwnUndoStep ? [] : undefined, after: afterOwnEdits({ ...watch, errands }, edits) };
  }
  for (const followed of watch.followed.toReversed()) {
    const work = catchUp(followed, watch.text);
    if (!work) continue;
    const rest = { ...watch, followed: watch.followed.filter((each) => each !== followed) };
    const planned = client.keepingCursors
      ? client.keepingCursors(work.edits, watch.text, editSite(followed))
      : { edits: work.edits };
    if (!planned) return { edits: [], after: rest };
    const others = afterOwnEdits(rest, work.edits);
    const halfway = planned.first ? applyEdits(watch.text, planned.first) : others.halfway;
    return { ...planned, after: { ...others, halfway, followed: [...others.followed, work.after(others.text)] } };
  }
  return undefined;
}
