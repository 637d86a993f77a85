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

/** A body as written, with what several rules need worked out once. Spans are offsets in `source`. */
export class BodyUnderLint {
  readonly snippet: Snippet;
  readonly source: string;
  readonly nodes: readonly BodyNode[];
  readonly fallbacks: readonly Fallback[];
  readonly fields: readonly FieldNode[];
  readonly stops: readonly TabstopNode[];
  /** What was meant as a transform and is text. What lies inside one parses as nonsense, so other rules hold back. */
  readonly brokenTransforms: readonly Fallback[];
  readonly #body: SnippetBody;
  #freshNumbers: Map<string, number> | undefined;

  constructor(snippet: Snippet, body: SnippetBody) {
    this.snippet = snippet;
    this.#body = body;
    this.source = body.parsed.source;
    this.nodes = body.parsed.nodes;
    this.fallbacks = body.parsed.fallbacks;
    this.fields = fieldsOf(this.nodes);
    this.stops = this.fields.filter((field) => field.kind === "tabstop");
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

  /** A number that no stop has; the same one for the same key, so that fixes in one pass agree. */
  freshNumber(key: string): number {
    this.#freshNumbers ??= new Map([["", this.stops.reduce((max, { index }) => Math.max(max, index), 0)]]);
    const number = this.#freshNumbers.get(key) ?? (this.#freshNumbers.get("") ?? 0) + this.#freshNumbers.size;
    this.#freshNumbers.set(key, number);
    return number;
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

export const SHELLS = /^(shellscript|shelldoc|dockerfile|makefile|fish|yaml|dockercompose)$/;
export const TEX = /^(latex|tex|bibtex)$/;
