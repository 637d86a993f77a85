import { LimitError } from "./limit-error.ts";

export const NUMBER = /\d+/y;
export const NAME = /[A-Za-z_]\w*/y;

/** A malformed construct is read again as text. Real bodies do that a few times; this stops quadratic ones. */
const MAX_REREAD_CHARACTERS = 2_000_000;

/** A reading position in a body. */
export class Cursor {
  readonly source: string;
  at = 0;
  #reread = 0;

  constructor(source: string) {
    this.source = source;
  }

  get done(): boolean {
    return this.at >= this.source.length;
  }

  accept(text: string): boolean {
    if (this.source[this.at] !== text[0] || (text.length > 1 && !this.source.startsWith(text, this.at))) return false;
    this.at += text.length;
    return true;
  }

  /** Consumes and returns what the sticky pattern matches here. */
  match(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.at;
    if (!sticky.test(this.source)) return undefined;
    const text = this.source.slice(this.at, sticky.lastIndex);
    this.at = sticky.lastIndex;
    return text;
  }

  /** Consumes one character, or a backslash and the one of `escapable` that follows it. */
  character(escapable: string): string {
    const next = this.source[this.at + 1];
    if (this.source[this.at] === "\\" && next !== undefined && escapable.includes(next)) this.at++;
    return this.source.charAt(this.at++);
  }

  backTo(offset: number): void {
    this.#reread += this.at - offset;
    this.at = offset;
    if (this.#reread > MAX_REREAD_CHARACTERS) {
      throw new LimitError(
        `unclosed \`\${\` make this body be read again past the limit of ${MAX_REREAD_CHARACTERS} characters`,
        "close them, or write `\\${` where the text is meant",
      );
    }
  }
}
