import { lineAt, positionAt, type SourceFile } from "@snipsmith/pack";
import type { Span } from "@snipsmith/syntax";
import type { Position, Range } from "vscode-languageserver";

const ENCODINGS = ["utf-16", "utf-8", "utf-32"] as const;

/** Converts between offsets in a text and the protocol's positions, in the unit that client and server agreed on. */
export class Positions {
  readonly encoding: (typeof ENCODINGS)[number];

  constructor(offered: readonly string[] = []) {
    this.encoding = ENCODINGS.find((encoding) => offered.includes(encoding)) ?? "utf-16";
  }

  /** A position past the end of its line means the end of that line. */
  offsetAt(file: SourceFile, { line, character }: Position): number {
    const { start, text } = lineAt(file, line + 1);
    let [offset, units] = [start, 0];
    for (const each of text) {
      units += this.#width(each);
      if (units > character) break;
      offset += each.length;
    }
    return offset;
  }

  spanOf(file: SourceFile, { start, end }: Range): Span {
    return { start: this.offsetAt(file, start), end: this.offsetAt(file, end) };
  }

  rangeOf(file: SourceFile, { start, end }: Span): Range {
    return { start: this.#positionAt(file, start), end: this.#positionAt(file, end) };
  }

  #positionAt(file: SourceFile, offset: number): Position {
    const { line, column } = positionAt(file, offset);
    return { line: line - 1, character: this.#width(file.text.slice(offset - column + 1, offset)) };
  }

  #width(text: string): number {
    if (this.encoding === "utf-16") return text.length;
    return this.encoding === "utf-8" ? Buffer.byteLength(text) : [...text].length;
  }
}
