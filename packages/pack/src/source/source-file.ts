export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** A decoded file. `text` keeps the file's own line ends, so an edit can leave every other byte alone. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

/** A half-open range of offsets in a file's text. */
export interface Location {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export interface Located<Value> {
  readonly value: Value;
  readonly location: Location;
}

/** Both count from 1; a column counts UTF-16 units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export function sourceFile(path: string, text: string): SourceFile {
  return { path, text, encoding: "utf-8", hasByteOrderMark: false };
}

export function startOf(file: SourceFile): Location {
  return { file, start: 0, end: 0 };
}

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

function lineStartsOf(file: SourceFile): number[] {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    starts = [0];
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(file.text)) starts.push(lineBreak.lastIndex);
    lineStartsByFile.set(file, starts);
  }
  return starts;
}

export function positionAt(file: SourceFile, offset: number): Position {
  const starts = lineStartsOf(file);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

/** A line without its line break, and the offset where it starts. */
export function lineAt(file: SourceFile, line: number): { readonly start: number; readonly text: string } {
  const starts = lineStartsOf(file);
  const start = starts[line - 1] ?? file.text.length;
  return { start, text: file.text.slice(start, starts[line]).replace(/\r?\n$|\r$/, "") };
}
