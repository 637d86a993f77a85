// A cursor in Helix is a selection of the character after it. Text inserted at it pushes it on, and so does a longer
// text in place of just that character. Either would take the user out of the stop that a copy follows.
import { previousCharacter } from "@snipsmith/engine";
import { contains } from "@snipsmith/runtime";
import type { EditSite, PlannedEdits } from "@snipsmith/snippet-server";
import type { TextEdit } from "@snipsmith/syntax";

const CHARACTER = /^(?:\r\n|[\r\n]|\p{RI}{2}|[\s\S](?:\p{M}|\p{Emoji_Modifier}|\u200d\P{M})*)/u;

/** All that looks like one character, or a line break. Empty at the end of the text. */
export function characterAt(text: string, offset: number): string {
  return CHARACTER.exec(text.slice(offset, offset + 64))?.[0] ?? "";
}

/** Helix makes one edit of those that touch. */
export function joined(edits: readonly TextEdit[]): TextEdit[] {
  const all: TextEdit[] = [];
  for (const edit of edits) {
    const last = all.at(-1);
    if (last?.end === edit.start)
      all[all.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
    else all.push(edit);
  }
  return all;
}

/** Leaves alone the characters at both ends that the edit would only write again. */
function narrowed(edit: TextEdit, document: string): TextEdit {
  let { start, end, text } = edit;
  while (text !== "" && characterAt(text, 0) === characterAt(document.slice(start, end), 0)) {
    const { length } = characterAt(text, 0);
    [start, text] = [start + length, text.slice(length)];
  }
  for (;;) {
    const last = text.slice(previousCharacter(text, text.length, "whole"));
    const from = previousCharacter(document, end, "whole");
    if (from < start || last === "" || last !== document.slice(from, end)) return { start, end, text };
    [end, text] = [from, text.slice(0, -last.length)];
  }
}

/**
 * Where it must, it writes the new text behind the cursor's character, and takes that character out in a second change.
 * The second change is always a replacement, so that undoing it cannot be taken for a key.
 */
export function keepingCursors(
  edits: readonly TextEdit[],
  text: string,
  { cursors, nests, snippetEnd }: EditSite,
): PlannedEdits | undefined {
  const [first, second]: [TextEdit[], TextEdit[]] = [[], []];
  let shift = 0;
  const addFirst = (edit: TextEdit): void => {
    first.push(edit);
    shift += edit.text.length - (edit.end - edit.start);
  };
  for (const whole of joined(edits)) {
    const holdsStops = nests.some((nest) => contains(whole, nest));
    const edit = holdsStops ? narrowed(whole, text) : whole;
    const [held, opening] = [characterAt(text, edit.start), characterAt(edit.text, 0)];
    const after = edit.start + held.length;
    const afterTwo = after + characterAt(text, after).length;
    const isHarmless = edit.end > after || edit.text === "" || (edit.end === after && edit.text === opening);
    // In the development build, a stop in the middle of replaced text ends before it starts, and typing there crashes.
    if (holdsStops && edit.text !== "" && edit.end > afterTwo) {
      second.push({ start: edit.start + shift, end: afterTwo + shift, text: edit.text });
      addFirst({ start: afterTwo, end: edit.end, text: "" });
    } else if (isHarmless || !cursors.includes(edit.start)) addFirst(edit);
    else if (edit.end === after && opening === held)
      addFirst({ start: after, end: after, text: edit.text.slice(held.length) });
    // The snippet would end at the cursor, where Tab crashes Helix 25.01.
    else if (after >= snippetEnd) return undefined;
    else {
      second.push({ start: edit.start + shift, end: after + opening.length + shift, text: opening });
      addFirst({ start: after, end: after, text: edit.text + text.slice(edit.end, after) });
    }
  }
  return second.length > 0 ? { first: joined(first), edits: joined(second) } : { edits: joined(first) };
}
