import { commentToken, type EmittedBody } from "@snipsmith/engine";
import {
  type Behaviour,
  EDITOR_FORMATS,
  editorThatSets,
  type Language,
  listed,
  type Snippet,
  type SnippetBody,
} from "@snipsmith/pack";
import {
  applyTransform,
  type BodyNode,
  type FieldNode,
  hasField,
  isCommentVariable,
  NONE,
  rewrite,
  textNode,
  variablesOf,
} from "@snipsmith/syntax";
import type { Lowered, Variant } from "../lowered.ts";

/** Why a snippet is degraded. One cause is told once, however often it occurs. */
export type Reasons = Set<string>;

export function omitted(snippet: Snippet, reason: string): Lowered {
  return { snippet, status: "omitted", reasons: [reason], prefixes: [], variants: [] };
}

export function emitted(snippet: Snippet, prefixes: readonly string[], variants: Variant[], reasons: Reasons): Lowered {
  if (reasons.size === 0) return { snippet, status: "exact", reasons: NONE, prefixes, variants };
  return { snippet, status: "degraded", reasons: [...reasons], prefixes, variants };
}

/** The languages that an editor has. Where that is all, the list stays the one that the snippets of a file share. */
export function languagesWhere(
  languages: readonly Language[],
  isKept: (language: Language) => boolean,
): readonly Language[] {
  return languages.every(isKept) ? languages : languages.filter(isKept);
}

/** Why a snippet is omitted where the editor has none of its languages. While it has one, the others cost no status. */
export function missingLanguages(languages: readonly Language[], what: string, key: string): string {
  const ids = listed(languages.map(({ id }) => `\`${id}\``));
  return `no ${what} is known for ${ids}; give \`${key}\` under \`customLanguages\` in pack.yaml`;
}

/**
 * For an editor without comment variables: one variant for each set of comment tokens, with the tokens written in.
 * A snippet for every language that uses them is given to `everyLanguage`.
 */
export function variantsByComments(
  nodes: readonly BodyNode[],
  languages: readonly Language[],
  everyLanguage: () => readonly Language[],
  emit: (nodes: readonly BodyNode[]) => EmittedBody,
): Variant[] {
  if (!hasField(nodes, isComment)) return [{ languages, body: emit(nodes) }];

  const used = variablesOf(nodes).filter(isComment);
  const variants = new Map<string, { languages: Language[]; body: EmittedBody }>();
  for (const language of languages.length > 0 ? languages : everyLanguage()) {
    const tokens = JSON.stringify(used.map(({ name }) => commentToken(name, language)));
    const variant = variants.get(tokens) ?? { languages: [], body: emit(withComments(nodes, language)) };
    variant.languages.push(language);
    variants.set(tokens, variant);
  }
  return [...variants.values()];
}

function isComment(field: FieldNode): boolean {
  return field.kind === "variable" && isCommentVariable(field.name);
}

function withComments(nodes: readonly BodyNode[], language: Language): BodyNode[] {
  return rewrite(nodes, (node) => {
    if (node.kind !== "variable" || !isCommentVariable(node.name)) return node;
    const token = commentToken(node.name, language);
    if (node.transform) return textNode(applyTransform(node.transform, token ?? ""));
    return token === undefined ? node.children : textNode(token);
  });
}

/** For an editor that has no variables of its own. */
export function foreignVariableReasons({ variables }: SnippetBody): readonly string[] {
  if (variables.length === 0) return NONE;
  return variables.flatMap((field) => {
    const editor = editorThatSets(field.name);
    if (!editor) return [];
    const remedy = `define it under \`variables\`, or move it to a \`${editor}\` body`;
    return [`only ${EDITOR_FORMATS[editor].title} sets \`$${field.name}\`; ${remedy}`];
  });
}

const WITHOUT_KEY: Readonly<Record<keyof Behaviour, string>> = {
  when: "`when` is ignored, so it is offered everywhere in its languages",
  imports: "its `imports` are not added",
  separator: "its `separator` is not added",
  expandOn: "it does not expand on Space",
  lasting: "its fields are not linked once the caret has left",
};

/** What goes missing where an editor does not carry out these keys. `why` finishes each sentence. */
export function lostBehaviourReasons(lost: Behaviour | undefined, why: string): readonly string[] {
  if (!lost) return NONE;
  const given = new Map(Object.entries(lost));
  return Object.entries(WITHOUT_KEY).flatMap(([key, result]) => (given.get(key) ? [`${result}, ${why}`] : []));
}
