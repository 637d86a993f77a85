import {
  editScalar,
  type Fix,
  type Location,
  locateIn,
  type Snippet,
  type SnippetBody,
  type TextEdit,
} from "@snipsmith/pack";
import {
  type BodyNode,
  type Fallback,
  type FieldNode,
  fieldsOf,
  isKnownVariable,
  type Span,
  type TabstopNode,
} from "@snipsmith/syntax";

const TRANSFORM_FAULTS: ReadonlySet<string> = new Set(["unclosed-transform", "bad-flags", "bad-pattern"]);

const STOP_LIKE = /\$\{\s*\d+|\\\$\d(?=[{[\\])|\$\(\d+:|\{\d+[:|}]/g;
const CONTEXT_CHARACTERS = 300;

/** A body as written, with what several rules need worked out once. Spans are offsets in `source`. */
export class BodyUnderLint {
  readonly snippet: Snippet;
  readonly source: string;
  readonly nodes: readonly BodyNode[];
  readonly fallbacks: readonly Fallback[];
  readonly fields: readonly FieldNode[];
  readonly stops: readonly TabstopNode[];
  readonly highestStop: number;
  /** What was meant as a transform and is text. What lies inside one parses as nonsense, so other rules hold back. */
  readonly brokenTransforms: readonly Fallback[];
  readonly #body: SnippetBody;
  readonly #freshNumbers = new Map<string, number>();
  #lastFresh: number | undefined;
  #numbers: Set<number> | undefined;
  #mentioned: Set<number> | undefined;

  constructor(snippet: Snippet, body: SnippetBody) {
    this.snippet = snippet;
    this.#body = body;
    this.source = body.parsed.source;
    this.nodes = body.parsed.nodes;
    this.fallbacks = body.parsed.fallbacks;
    this.fields = fieldsOf(this.nodes);
    this.stops = this.fields.filter((field) => field.kind === "tabstop");
    this.highestStop = this.stops.reduce((max, { index }) => Math.max(max, index), 0);
    // With any other name it is a shell's `${name/from/to}`, which is meant as text.
    this.brokenTransforms = this.fallbacks.filter(
      ({ cause, subject }) => TRANSFORM_FAULTS.has(cause) && (/^\d/.test(subject) || this.isDefined(subject)),
    );
  }

  isDefined(name: string): boolean {
    return isKnownVariable(name) || this.snippet.variables.has(name);
  }

  isIn(languages: RegExp): boolean {
    return this.snippet.languages.some(({ id }) => languages.test(id));
  }

  textAt({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  locate(span: Span): Location {
    return locateIn(this.#body.scalar, span);
  }

  /** Each match of a global pattern within a span of the source. */
  *find(pattern: RegExp, within: Span): Iterable<{ match: RegExpExecArray; span: Span }> {
    for (const match of this.textAt(within).matchAll(pattern)) {
      const start = within.start + match.index;
      yield { match, span: { start, end: start + match[0].length } };
    }
  }

  /** Each match of a global pattern that starts in text, and not in a choice or a transform. */
  *findInText(pattern: RegExp): Iterable<{ match: RegExpExecArray; span: Span }> {
    for (const found of this.find(pattern, { start: 0, end: this.source.length })) {
      if (nodesAt(this.nodes, found.span.start).at(-1)?.kind === "text") yield found;
    }
  }

  /** The line up to an offset, as far back as any rule looks. */
  before(offset: number): string {
    const text = this.source.slice(Math.max(0, offset - CONTEXT_CHARACTERS), offset);
    return text.slice(text.lastIndexOf("\n") + 1);
  }

  after(offset: number): string {
    return this.source.slice(offset, offset + CONTEXT_CHARACTERS).split("\n", 1)[0] ?? "";
  }

  /** The innermost field that an offset lies within. */
  fieldAround(offset: number): FieldNode | undefined {
    return nodesAt(this.nodes, offset).findLast(
      (node): node is FieldNode => node.kind !== "text" && node.span.start < offset,
    );
  }

  hasStop(number: number): boolean {
    this.#numbers ??= new Set(this.stops.map(({ index }) => index));
    return this.#numbers.has(number);
  }

  /** The numbers of stops, and of text that may have been meant as one, such as `{2:b}`. */
  get mentionedNumbers(): ReadonlySet<number> {
    this.#mentioned ??= new Set([
      ...this.stops.map(({ index }) => index),
      ...Array.from(this.source.matchAll(STOP_LIKE), ([text]) => Number(/\d+/.exec(text)?.[0])),
    ]);
    return this.#mentioned;
  }

  /** Whether some text may be a stop that is mistyped, so that the numbers are not all known. */
  get mayLackStop(): boolean {
    return [...this.mentionedNumbers].some((number) => number > 0 && !this.hasStop(number));
  }

  /** A number that nothing has; the same one for the same key, so that fixes in one pass agree. */
  freshNumber(key: string): number {
    let number = this.#freshNumbers.get(key);
    if (number !== undefined) return number;
    number = (this.#lastFresh ?? this.highestStop) + 1;
    while (this.mentionedNumbers.has(number)) number++;
    this.#freshNumbers.set(key, number);
    this.#lastFresh = number;
    return number;
  }

  /** The likely fix that inserts a text. */
  insertion(title: string, offset: number, text: string): Fix {
    return this.fix("unsafe", title, { start: offset, end: offset, text });
  }

  /** The fix that makes a field text. Inside a default, its closing brace needs an escape too. */
  escaping(title: string, span: Span): Fix {
    const written = this.textAt(span);
    const text = this.fieldAround(span.start) ? written.replace(/\}$/, "\\}") : written;
    return this.fix("unsafe", title, { ...span, text: `\\${text}` });
  }

  fix(safety: Fix["safety"], title: string, ...edits: TextEdit[]): Fix {
    const { scalar } = this.#body;
    // Most fixes are never applied, and spelling one can mean reading the whole scalar.
    return {
      safety,
      title,
      get edits(): TextEdit[] {
        return editScalar(scalar, edits);
      },
    };
  }
}

/** The nodes that hold an offset, outermost first. */
function nodesAt(nodes: readonly BodyNode[], offset: number): BodyNode[] {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((nodes[middle]?.span.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  const node = nodes[low];
  if (!node || node.span.start > offset) return [];
  return node.kind === "text" ? [node] : [node, ...nodesAt(node.children, offset)];
}

export const SHELLS = /^(shellscript|shelldoc|dockerfile|makefile|fish|yaml|dockercompose)$/;
export const TEX = /^(latex|tex|bibtex)$/;
