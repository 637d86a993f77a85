import { type BodyNode, escapeText, type FieldNode } from "@snipsmith/syntax";
import { asSubstitution } from "../model/syntax.ts";

/** Prints a tree whose transforms are substitutions. */
export function printSublime(nodes: readonly BodyNode[], inDefault = false): string {
  return nodes
    .map((node, place) => {
      if (node.kind === "text") return escapeText(node.value, inDefault);
      const next = nodes[place + 1];
      return printField(node, next?.kind === "text" && /^\d/.test(next.value));
    })
    .join("");
}

function printField(field: FieldNode, isBeforeDigit: boolean): string {
  const subject = field.kind === "tabstop" ? field.index : field.name;
  const substitution = field.transform && asSubstitution(field.transform);
  const rest =
    (substitution ? `/${substitution.regex}/${substitution.format}/${substitution.options}` : "") +
    (field.children.length > 0 ? `:${printSublime(field.children, true)}` : "");
  return rest === "" && field.kind === "tabstop" && !isBeforeDigit ? `$${subject}` : `\${${subject}${rest}}`;
}
