import { applyTransform, type Indentation, isSelectionVariable, lineBreakOf, type Transform } from "@snipsmith/syntax";
import { columnsOf, indentationAt, leadingWhitespace, whitespaceOf } from "../buffer.ts";
import type { Insertion } from "../session.ts";
import { resolveVariable } from "../variables.ts";
import type { FieldPiece, Piece } from "./pieces.ts";

export const LINE_BREAK = /\r\n|\r|\n/g;

/** One occurrence of a stop, which the editor tracks through edits. */
export interface Marker {
  readonly index: number;
  readonly parent?: Marker;
  readonly transform?: Transform;
  readonly choices?: readonly string[];
  start: number;
  end: number;
  /** Whether it held any text when it was inserted. */
  hadText: boolean;
  /** Whether typing at its edges lands inside it. */
  grows: boolean;
}

export interface Rendering {
  readonly text: string;
  /** In document order, with offsets in the document. */
  readonly markers: readonly Marker[];
}

/** Rewrites a line's leading white space as the document's settings want it. */
export function normalizeIndentation(line: string, { tabSize, insertSpaces }: Indentation): string {
  const whitespace = leadingWhitespace(line);
  if (whitespace === "") return line;
  return whitespaceOf(columnsOf(whitespace, tabSize), tabSize, insertSpaces) + line.slice(whitespace.length);
}

/** Gives each line but the first the indentation of the insertion, and the document's line ends. */
export function indentLaterLines(
  text: string,
  indentation: string,
  insertion: Indentation & Pick<Insertion, "document">,
): string {
  if (!text.includes("\n") && !text.includes("\r")) return text;
  return text
    .split(LINE_BREAK)
    .map((line, number) => (number === 0 ? line : normalizeIndentation(indentation + line, insertion)))
    .join(lineBreakOf(insertion.document));
}

export function render(pieces: readonly Piece[], insertion: Insertion): Rendering {
  const indentation = indentationAt(insertion.document, insertion.selection.start);
  const clipboard = readsClipboard(pieces) ? insertion.clipboard : undefined;
  const markers: Marker[] = [];
  let text = "";
  /** The last piece of text, whose last line says how far a selection is shifted. */
  let lastText = indentation;

  const write = (list: readonly Piece[], parent?: Marker): void => {
    for (const piece of list) {
      if (piece.kind === "choice") text += piece.options[0] ?? "";
      else if (piece.kind === "text") writeText(piece.value);
      else if (typeof piece.subject === "number") writeStop(piece, piece.subject, parent);
      else writeVariable(piece, piece.subject, parent);
    }
  };
  const writeText = (value: string): void => {
    text += value;
    lastText = value;
  };
  const writeStop = ({ children, transform }: FieldPiece, index: number, parent?: Marker): void => {
    const start = insertion.selection.start + text.length;
    const choices = children[0]?.kind === "choice" ? children[0].options : undefined;
    const marker: Marker = { index, parent, transform, choices, start, end: start, hadText: false, grows: false };
    markers.push(marker);
    write(children, marker);
    marker.end = insertion.selection.start + text.length;
    marker.hadText = marker.end > start;
  };
  const writeVariable = ({ children, transform }: FieldPiece, name: string, parent?: Marker): void => {
    let value = name === "CLIPBOARD" ? clipboard || undefined : resolveVariable(name, insertion);
    if (value !== undefined && isSelectionVariable(name)) value = shiftSelection(value, indentation, lastText);
    if (transform) value = applyTransform(transform, value ?? "");
    if (value === undefined) write(children, parent);
    else writeText(value);
  };

  write(indentPieces(pieces, indentation, insertion));
  return { text, markers };
}

/** The clipboard is read only for a `$CLIPBOARD` outside every other variable's default. */
function readsClipboard(pieces: readonly Piece[]): boolean {
  return pieces.some(
    (piece) =>
      piece.kind === "field" &&
      (typeof piece.subject === "number" ? readsClipboard(piece.children) : piece.subject === "CLIPBOARD"),
  );
}

/** Works on each piece of text by itself and before variables have values, hence the odd results at their edges. */
function indentPieces(pieces: readonly Piece[], indentation: string, insertion: Insertion): Piece[] {
  let previous = "";
  const indent = (piece: Piece): Piece => {
    if (piece.kind === "field") {
      return piece.children.length === 0 ? piece : { ...piece, children: piece.children.map(indent) };
    }
    if (piece.kind === "choice") {
      previous = piece.options[0] ?? "";
      return piece;
    }
    let value = indentLaterLines(piece.value, indentation, insertion);
    if (previous === "") value = normalizeIndentation(value, insertion);
    else if (/[\r\n]/.test(previous.slice(-1))) value = normalizeIndentation(indentation + value, insertion);
    previous = value;
    return { kind: "text", value };
  };
  return pieces.map(indent);
}

/** Later lines of a selection move right by as much as the variable stands right of the insertion. */
function shiftSelection(selected: string, indentation: string, textBefore: string): string {
  const wanted = leadingWhitespace(textBefore.split(LINE_BREAK).at(-1) ?? "");
  let shared = 0;
  while (shared < wanted.length && wanted[shared] === indentation[shared]) shared++;
  return selected.replace(LINE_BREAK, (lineBreak) => lineBreak + wanted.slice(shared));
}
