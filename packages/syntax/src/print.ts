import { startsWithDigit } from "./text.ts";
import type { BodyNode, FieldNode, FormatPart, GroupReference, Transform } from "./tree.ts";

/**
 * Prints a tree so that parsing gives it back, and so that stricter engines agree: every literal `$` is
 * escaped, and variables are braced because some servers match their names with no word boundary.
 */
export function printBody(nodes: readonly BodyNode[]): string {
  return printNodes(nodes, false);
}

/** Makes text safe at the top level of a body, or with `inDefault` inside a default. */
export function escapeText(text: string, inDefault = false): string {
  // Most text needs none, and a test is much cheaper than a replacement that finds nothing.
  const isPlain = !text.includes("$") && !text.includes("\\") && !(inDefault && text.includes("}"));
  return isPlain ? text : text.replace(inDefault ? /[$\\}]/g : /[$\\]/g, "\\$&");
}

function printNodes(nodes: readonly BodyNode[], inDefault: boolean): string {
  let printed = "";
  let next = 0;
  for (const node of nodes) {
    next++;
    printed += node.kind === "text" ? escapeText(node.value, inDefault) : printField(node, fusesWith(nodes[next]));
  }
  return printed;
}

/** A server that pastes a variable's value in as text would make `$1$CURRENT_YEAR` one large number. */
function fusesWith(next: BodyNode | FormatPart | undefined): boolean {
  return next?.kind === "variable" || (next?.kind === "text" && startsWithDigit(next.value));
}

function printField(node: FieldNode, needsBraces: boolean): string {
  const subject = node.kind === "tabstop" ? node.index : node.name;
  if (node.transform) return `\${${subject}${printTransform(node.transform)}}`;
  if (node.children.length > 0) return `\${${subject}:${printNodes(node.children, true)}}`;
  if (node.kind === "tabstop" && node.choices) {
    return `\${${subject}|${node.choices.map((option) => option.replace(/[,|\\]/g, "\\$&")).join(",")}|}`;
  }
  return needsBraces || node.kind === "variable" ? `\${${subject}}` : `$${subject}`;
}

/** Prints `/pattern/format/flags`. */
export function printTransform({ pattern, format, flags }: Transform): string {
  const parts = format.map((part, position) =>
    part.kind === "text" ? printFormatText(part.value) : printGroupReference(part, fusesWith(format[position + 1])),
  );
  return `/${printPattern(pattern)}/${parts.join("")}/${flags}`;
}

/** The parser takes any `\/` for an escaped slash, so a pattern that ends in `\\` would swallow its closing one. */
function printPattern(pattern: string): string {
  const escaped = pattern.replaceAll("/", "\\/");
  return escaped.endsWith("\\") ? `${escaped}(?:)` : escaped;
}

/** A group that no pattern has: it prints nothing. */
const EMPTY_GROUP = "${99}";

/** A format has no escape for `$`, so one that would start a group reference is parted from what follows. */
function printFormatText(text: string): string {
  return text.replace(/[/\\]/g, "\\$&").replace(/\$(?=\{?\d)/g, () => `$${EMPTY_GROUP}`);
}

function printGroupReference({ group, modifier, ifText, elseText }: GroupReference, needsBraces: boolean): string {
  if (modifier !== undefined) return `\${${group}:/${modifier}}`;
  if (ifText && elseText) return `\${${group}:?${escapeText(ifText, true)}:${escapeText(elseText, true)}}`;
  if (ifText) return `\${${group}:+${escapeText(ifText, true)}}`;
  if (elseText) return `\${${group}:-${escapeText(elseText, true)}}`;
  return needsBraces ? `\${${group}}` : `$${group}`;
}
