import type { Insertion } from "@snipsmith/editors";
import { InputError, type Location } from "@snipsmith/pack";

export type Selection = Insertion["selection"];

const MARK = /<caret>|<selection>|<\/selection>/g;

export function hasMarks(text: string): boolean {
  return text.search(MARK) >= 0;
}

/** Reads a document with one `<caret>` or one `<selection>…</selection>`. Without either, the caret is at its end. */
export function readMarks(marked: string, place: Location): { document: string; selection: Selection } {
  const [first, second, ...more] = [...marked.matchAll(MARK)];
  const document = marked.replace(MARK, "");
  const start = first?.index ?? document.length;
  if (!first || (first[0] === "<caret>" && !second)) return { document, selection: { start, end: start } };
  if (first[0] === "<selection>" && second?.[0] === "</selection>" && more.length === 0) {
    return { document, selection: { start, end: second.index - first[0].length } };
  }
  const help = "keep one `<caret>`, or one `<selection>` with its `</selection>`";
  throw new InputError("invalid-pack", place, "a snippet goes in at one place, and these marks do not give one", help);
}

export function writeMarks(document: string, selections: readonly Selection[]): string {
  let [marked, at] = ["", 0];
  for (const { start, end } of selections.toSorted((a, b) => a.start - b.start)) {
    marked +=
      document.slice(at, start) + (start === end ? "<caret>" : `<selection>${document.slice(start, end)}</selection>`);
    at = end;
  }
  return marked + document.slice(at);
}
