/** A half-open range of UTF-16 offsets in the text that was parsed. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The span of a node that was built rather than parsed. */
export const NO_SPAN: Span = { start: 0, end: 0 };

/** One empty list for all, as a large pack would hold a hundred thousand. */
export const NONE: readonly never[] = [];

/** Literal text, with escapes already removed. */
export interface TextNode {
  readonly kind: "text";
  readonly value: string;
  readonly span: Span;
}

/** `$1`, `${1:default}`, `${1|a,b|}` or `${1/pattern/format/flags}`: at most one of the three extras. */
export interface TabstopNode {
  readonly kind: "tabstop";
  readonly index: number;
  readonly children: readonly BodyNode[];
  readonly choices?: readonly string[];
  readonly transform?: Transform;
  readonly span: Span;
}

/** `$NAME`, `${NAME:default}` or `${NAME/pattern/format/flags}`. */
export interface VariableNode {
  readonly kind: "variable";
  readonly name: string;
  readonly children: readonly BodyNode[];
  readonly transform?: Transform;
  readonly span: Span;
}

export type FieldNode = TabstopNode | VariableNode;
export type BodyNode = TextNode | FieldNode;

export interface Transform {
  /** A JavaScript pattern, with `\/` already turned into `/`. */
  readonly pattern: string;
  readonly format: readonly FormatPart[];
  readonly flags: string;
  readonly patternSpan: Span;
  readonly formatSpan: Span;
}

/** `$1`, `${1:/modifier}`, `${1:+ifText}`, `${1:-elseText}` or `${1:?ifText:elseText}` in a format. */
export interface GroupReference {
  readonly kind: "group";
  readonly group: number;
  readonly modifier?: string;
  readonly ifText?: string;
  readonly elseText?: string;
  readonly span: Span;
}

export type FormatPart = TextNode | GroupReference;

export type FallbackCause =
  /** `${` is followed by neither a number nor a name. */
  | "no-name"
  /** The number or name is followed by something other than `}`, `:`, `|` or `/`. */
  | "bad-separator"
  | "unclosed-default"
  | "empty-option"
  | "malformed-choice"
  | "final-choice"
  /** The body ends before the transform has three slashes and a brace. */
  | "unclosed-transform"
  | "bad-flags"
  | "bad-pattern"
  /** A `${1…` inside a format that is no group reference or conditional. */
  | "malformed-format";

/** A construct that opened with `${` and that VS Code inserts as text. */
export interface Fallback {
  readonly cause: FallbackCause;
  /** From the `$` to where reading it stopped. */
  readonly span: Span;
  /** The number or name after `${`; empty when there is none. */
  readonly subject: string;
  /** With `bad-flags` and `bad-pattern`: the transform as it was read. */
  readonly transform?: Transform;
}

export interface Body {
  readonly source: string;
  readonly nodes: readonly BodyNode[];
  readonly fallbacks: readonly Fallback[];
}

export function textNode(value: string, span: Span = NO_SPAN): TextNode {
  return { kind: "text", value, span };
}

export function tabstopNode(index: number, children: readonly BodyNode[] = NONE, span: Span = NO_SPAN): TabstopNode {
  return { kind: "tabstop", index, children, choices: undefined, transform: undefined, span };
}

export function variableNode(name: string, children: readonly BodyNode[] = NONE, span: Span = NO_SPAN): VariableNode {
  return { kind: "variable", name, children, transform: undefined, span };
}

/** To V8, each place that spreads a node makes a new shape, and with many shapes every walk over a tree is slow. */
export function inUsualShape(field: FieldNode): FieldNode {
  const { children, transform, span } = field;
  return field.kind === "tabstop"
    ? { kind: "tabstop", index: field.index, children, choices: field.choices, transform, span }
    : { kind: "variable", name: field.name, children, transform, span };
}

/** Appends a node or format part, joining neighbouring text and dropping empty text. */
export function appendMerged<Other extends FieldNode | GroupReference>(
  list: (TextNode | Other)[],
  item: TextNode | Other,
): void {
  const last = list.at(-1);
  if (item.kind !== "text") list.push(item);
  else if (item.value === "") return;
  else if (last?.kind !== "text") list.push(item);
  else list[list.length - 1] = textNode(last.value + item.value, { start: last.span.start, end: item.span.end });
}
