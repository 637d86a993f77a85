import { type BodyNode, escapeText, type FieldNode, startsWithDigit } from "@snipsmith/syntax";
import { asSubstitution } from "../model/syntax.ts";

/** Prints a tree whose transforms are substitutions. */
export function printSublime(nodes: readonly BodyNode[], inDefault = false): string {
  let printed = "";
  let place = 0;
  for (const node of nodes) {
    const next = nodes[++place];
    printed +=
      node.kind === "text"
        ? escapeText(node.value, inDefault)
        : printField(node, next?.kind === "text" && startsWithDigit(next.value));
  }
  return printed;
}

function printField(field: FieldNode, isBeforeDigit: boolean): string {
  const subject = field.kind === "tabstop" ? field.index : field.name;
  const substitution = field.transform && asSubstitution(field.transform);
  const rest =
    (substitution ? `/${substitution.regex}/${substitution.format}/${substitution.options}` : "") +
    (field.children.length > 0 ? `:${printSublime(field.children, true)}` : "");
  return rest === "" && field.kind === "tabstop" && !isBeforeDigit ? `$${subject}` : `\${${subject}${rest}}`;
}
