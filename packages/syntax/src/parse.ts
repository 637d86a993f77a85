import { Cursor, NAME, NUMBER } from "./cursor.ts";
import { LimitError } from "./limit-error.ts";
import { readTransform } from "./parse-transform.ts";
import { startsWithDigit } from "./text.ts";
import {
  appendMerged,
  type Body,
  type BodyNode,
  type Fallback,
  type FallbackCause,
  type FieldNode,
  inUsualShape,
  NONE,
  type Span,
  type Transform,
  tabstopNode,
  textNode,
  variableNode,
} from "./tree.ts";

export const MAX_PLACEHOLDER_DEPTH = 100;

const PLAIN_TEXT = /[^$\\]+/y;
const PLAIN_DEFAULT = /[^$\\}]+/y;

/**
 * Reads a body as VS Code does: nothing is a syntax error, and what does not parse is text.
 * Throws `LimitError` past a limit.
 */
export function parseBody(source: string): Body {
  const parser = new BodyParser(source);
  const nodes = parser.readAll();
  const { fallbacks } = parser;
  return {
    source,
    nodes,
    fallbacks: fallbacks.length > 0 ? fallbacks.sort((a, b) => a.span.start - b.span.start) : NONE,
  };
}

/** A larger number would print with an exponent, and is text to Helix. */
function indexOf(digits: string): number {
  return Math.min(Number(digits), 1e15);
}

function field(subject: string, children: readonly BodyNode[], span: Span): FieldNode {
  return startsWithDigit(subject)
    ? tabstopNode(indexOf(subject), children, span)
    : variableNode(subject, children, span);
}

class BodyParser {
  readonly fallbacks: Fallback[] = [];
  readonly #cursor: Cursor;
  #depth = 0;

  constructor(source: string) {
    this.#cursor = new Cursor(source);
  }

  readAll(): BodyNode[] {
    const nodes: BodyNode[] = [];
    while (!this.#cursor.done) this.#readInto(nodes);
    // A list that grew by `push` keeps room for 16 more, and its copy does not.
    return nodes.slice();
  }

  #readInto(nodes: BodyNode[]): void {
    const cursor = this.#cursor;
    const start = cursor.at;
    if (cursor.accept("$")) {
      if (this.#readField(nodes, start)) return;
      cursor.backTo(start);
    }
    const value = cursor.match(this.#depth > 0 ? PLAIN_DEFAULT : PLAIN_TEXT) ?? cursor.character("$}\\");
    appendMerged(nodes, textNode(value, { start, end: cursor.at }));
  }

  /** Reads what follows the `$` at `start`. False means that the `$` is text. */
  #readField(nodes: BodyNode[], start: number): boolean {
    const cursor = this.#cursor;
    const braced = cursor.accept("{");
    const subject = cursor.match(NUMBER) ?? cursor.match(NAME);
    if (subject === undefined) return braced && this.#fallBack("no-name", start, "");
    if (!braced || cursor.accept("}")) {
      nodes.push(field(subject, NONE, this.#spanFrom(start)));
      return true;
    }
    if (cursor.accept(":")) return this.#readDefault(nodes, start, subject);
    if (startsWithDigit(subject) && cursor.accept("|")) return this.#readChoice(nodes, start, subject);
    if (!cursor.accept("/")) return this.#fallBack("bad-separator", start, subject);

    const reading = readTransform(cursor);
    if (reading.cause !== undefined) return this.#fallBack(reading.cause, start, subject, reading.transform);
    for (const fallback of reading.fallbacks) this.fallbacks.push(fallback);
    nodes.push(inUsualShape({ ...field(subject, NONE, this.#spanFrom(start)), transform: reading.transform }));
    return true;
  }

  #readDefault(nodes: BodyNode[], start: number, subject: string): true {
    const cursor = this.#cursor;
    if (++this.#depth > MAX_PLACEHOLDER_DEPTH) {
      throw new LimitError(
        `placeholders are nested deeper than the limit of ${MAX_PLACEHOLDER_DEPTH}`,
        "close each `${` with a `}`, or write `\\${` where the text is meant",
      );
    }
    const opener = this.#spanFrom(start);
    const children: BodyNode[] = [];
    while (!cursor.done && cursor.source[cursor.at] !== "}") this.#readInto(children);
    this.#depth--;

    if (cursor.accept("}")) {
      nodes.push(field(subject, children.slice(), this.#spanFrom(start)));
    } else {
      this.#fallBack("unclosed-default", start, subject);
      appendMerged(nodes, textNode(cursor.source.slice(opener.start, opener.end), opener));
      for (const child of children) appendMerged(nodes, child);
    }
    return true;
  }

  #readChoice(nodes: BodyNode[], start: number, subject: string): boolean {
    const cursor = this.#cursor;
    const index = indexOf(subject);
    if (index === 0) return this.#fallBack("final-choice", start, subject);
    const choices: string[] = [];
    do {
      let option = "";
      while (!cursor.done && !",|".includes(cursor.source.charAt(cursor.at))) option += cursor.character(",|\\");
      if (cursor.done) return this.#fallBack("malformed-choice", start, subject);
      if (option === "") return this.#fallBack("empty-option", start, subject);
      choices.push(option);
    } while (cursor.accept(","));
    if (!cursor.accept("|}")) return this.#fallBack("malformed-choice", start, subject);
    nodes.push(inUsualShape({ ...tabstopNode(index, NONE, this.#spanFrom(start)), choices }));
    return true;
  }

  #fallBack(cause: FallbackCause, start: number, subject: string, transform?: Transform): false {
    this.fallbacks.push({ cause, span: this.#spanFrom(start), subject, transform });
    return false;
  }

  #spanFrom(start: number): Span {
    return { start, end: this.#cursor.at };
  }
}
