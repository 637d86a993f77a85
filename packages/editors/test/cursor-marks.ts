// The notation of the recordings: `‸` is a cursor and `«…»` a selection.

interface Range {
  readonly start: number;
  readonly end: number;
}

export function marked({ text, selections }: { readonly text: string; readonly selections: readonly Range[] }): string {
  let [result, at] = ["", 0];
  for (const { start, end } of selections) {
    result += text.slice(at, start) + (start === end ? "‸" : `«${text.slice(start, end)}»`);
    at = end;
  }
  return result + text.slice(at);
}

/** Without marks, the cursor is at the end. */
export function unmarked(text: string): { document: string; selections: [number, number][] } {
  let [document, start] = ["", 0];
  const selections: [number, number][] = [];
  for (const character of text) {
    if (character === "«") start = document.length;
    else if (character === "»") selections.push([start, document.length]);
    else if (character === "‸") selections.push([document.length, document.length]);
    else document += character;
  }
  return { document, selections: selections.length > 0 ? selections : [[document.length, document.length]] };
}
