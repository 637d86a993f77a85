// Most files are nested mappings of one-line values, `[ ]` lists and `|` blocks. For just those, this gives the events that
// js-yaml would, in a fraction of its time. All else is left to js-yaml, and so is every fault. A test compares the two.
import {
  CHOMPING_MODE,
  COLLECTION_STYLE,
  EVENT_ID,
  type Event,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";

const UNUSUAL_CHARACTER = /[^\t\n -~\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;

// Each loop over a group has a bound, so that no line can fill the stack of the regex engine.
const PLAIN =
  /(?:[^ \t\n#&*!|>'"%@`,[\]{}?:-]|[?:-](?=[^ \t\n]))[^ \t\n:]*(?:(?::(?=[^ \t\n])|[ \t]+(?=[^ \t\n#:]|:[^ \t\n]))[^ \t\n:]*){0,999}/y;
const PLAIN_IN_LIST =
  /(?:[^ \t\n#&*!|>'"%@`,[\]{}?:-]|-(?=[^ \t\n,[\]{}]))[^ \t\n:,[\]{}]*(?: +[^ \t\n#:,[\]{}][^ \t\n:,[\]{}]*){0,999}/y;
const SINGLE_QUOTED = /'[^'\n]*(?:''[^'\n]*){0,999}'(?!')/y;
const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\["\\nt][^"\\\n]*){0,999}"/y;
const BLOCK_HEADER = /\|([1-9]?)([+-]?)\n+/y;
const LINE_END = /(?: +#[^\n]*| *)\n/y;
const DOCUMENT_MARK = /---|\.\.\./y;

/** YAML has limits on both, which are js-yaml's to report. */
const LONGEST_KEY = 1000;
const DEEPEST = 8;

type Collection = MappingEvent | SequenceEvent;

const POP: Event = { type: EVENT_ID.POP };

/** Undefined for a text that is not of the usual shape. */
export function usualEvents(text: string): Event[] | undefined {
  if (!text.endsWith("\n") || UNUSUAL_CHARACTER.test(text)) return undefined;
  const scanner = new Scanner(text);
  return scanner.readDocument() ? scanner.events : undefined;
}

/** Each `read` method gives false where it meets anything unusual. */
class Scanner {
  readonly events: Event[] = [{ type: EVENT_ID.DOCUMENT, explicitStart: false, explicitEnd: false, directives: [] }];
  readonly #text: string;
  #at = 0;
  /** Of the line whose first character the scanner stands at; -1 at the end of the text. */
  #indent = 0;

  constructor(text: string) {
    this.#text = text;
  }

  readDocument(): boolean {
    this.#toNextEntry();
    if (this.#indent !== 0 || !this.#readMapping(0)) return false;
    this.events.push(POP);
    return true;
  }

  #readMapping(depth: number): boolean {
    const indent = this.#indent;
    this.#open(EVENT_ID.MAPPING, this.#at, COLLECTION_STYLE.BLOCK);
    while (this.#indent === indent) {
      const start = this.#at;
      if ((indent === 0 && this.#skip(DOCUMENT_MARK)) || !this.#readScalar(PLAIN)) return false;
      if (this.#at - start > LONGEST_KEY || !this.#skipCharacter(":")) return false;
      if (this.#skip(LINE_END)) {
        this.#toNextEntry();
        if (this.#indent <= indent || depth === DEEPEST || !this.#readMapping(depth + 1)) return false;
      } else if (this.#skipSpaces() > 0 && this.#readValue(indent)) this.#toNextEntry();
      else return false;
    }
    this.events.push(POP);
    return this.#indent < indent;
  }

  #readValue(keyIndent: number): boolean {
    const first = this.#text[this.#at];
    if (first === "|") return this.#readBlock(keyIndent);
    return (first === "[" ? this.#readList() : this.#readScalar(PLAIN)) && this.#skip(LINE_END);
  }

  #readList(): boolean {
    this.#open(EVENT_ID.SEQUENCE, this.#at++, COLLECTION_STYLE.FLOW);
    if (this.#text[this.#at] !== "]") {
      do {
        this.#skipSpaces();
        if (!this.#readScalar(PLAIN_IN_LIST)) return false;
      } while (this.#skipCharacter(","));
    }
    this.events.push(POP);
    return this.#skipCharacter("]");
  }

  #readScalar(plain: RegExp): boolean {
    const start = this.#at;
    const first = this.#text[start];
    if (first !== "'" && first !== '"')
      return this.#skip(plain) && this.#add(start, this.#at, SCALAR_STYLE.PLAIN, true);
    const isSingle = first === "'";
    if (!this.#skip(isSingle ? SINGLE_QUOTED : DOUBLE_QUOTED)) return false;
    const hasEscapes = this.#text.slice(start + 1, this.#at - 1).includes(isSingle ? "'" : "\\");
    return this.#add(
      start + 1,
      this.#at - 1,
      isSingle ? SCALAR_STYLE.SINGLE_QUOTED : SCALAR_STYLE.DOUBLE_QUOTED,
      !hasEscapes,
    );
  }

  #readBlock(keyIndent: number): boolean {
    const text = this.#text;
    const start = text.indexOf("\n", this.#at) + 1;
    BLOCK_HEADER.lastIndex = this.#at;
    const header = BLOCK_HEADER.exec(text);
    if (!header) return false;
    let line = BLOCK_HEADER.lastIndex;
    this.#at = line;
    let spaces = this.#skipSpaces();
    const indent = header[1] ? keyIndent + Number(header[1]) : spaces;
    if (indent <= keyIndent || spaces < indent || text[this.#at] === "\n") return false;
    while (spaces >= indent || text[this.#at] === "\n") {
      line = text.indexOf("\n", this.#at) + 1;
      this.#at = line;
      spaces = this.#skipSpaces();
    }
    this.#at = line;
    const chomping = header[2] === "+" ? CHOMPING_MODE.KEEP : header[2] ? CHOMPING_MODE.STRIP : CHOMPING_MODE.CLIP;
    return this.#add(start, line, SCALAR_STYLE.LITERAL_BLOCK, false, chomping, indent);
  }

  #open(type: Collection["type"], start: number, style: Collection["style"]): void {
    this.events.push({ type, start, anchorStart: -1, anchorEnd: -1, tagStart: -1, tagEnd: -1, style });
  }

  /** `fast` says that the value is just as it is written. */
  #add(
    valueStart: number,
    valueEnd: number,
    style: ScalarEvent["style"],
    fast: boolean,
    chomping: ScalarEvent["chomping"] = CHOMPING_MODE.CLIP,
    indent = -1,
  ): true {
    this.events.push({
      type: EVENT_ID.SCALAR,
      valueStart,
      valueEnd,
      anchorStart: -1,
      anchorEnd: -1,
      tagStart: -1,
      tagEnd: -1,
      style,
      chomping,
      indent,
      fast,
    });
    return true;
  }

  /** From the start of a line, past empty lines and comments. */
  #toNextEntry(): void {
    for (;;) {
      this.#indent = this.#at < this.#text.length ? this.#skipSpaces() : -1;
      const first = this.#text.charAt(this.#at);
      if (first !== "\n" && first !== "#") return;
      this.#at = this.#text.indexOf("\n", this.#at) + 1;
    }
  }

  #skip(sticky: RegExp): boolean {
    sticky.lastIndex = this.#at;
    if (!sticky.test(this.#text)) return false;
    this.#at = sticky.lastIndex;
    return true;
  }

  #skipCharacter(character: string): boolean {
    if (this.#text[this.#at] !== character) return false;
    this.#at++;
    return true;
  }

  #skipSpaces(): number {
    const text = this.#text;
    const start = this.#at;
    let end = start;
    while (end < text.length && text[end] === " ") end++;
    this.#at = end;
    return end - start;
  }
}
