import {
  BLANK_INSERTION,
  fillStops,
  leadingWhitespace,
  numberUnknownVariables,
  referenceModel,
} from "@snipsmith/engine";
import type { Indentation, Language } from "@snipsmith/pack";
import {
  type BodyNode,
  isCommentVariable,
  isSelectionVariable,
  printBody,
  rewrite,
  textNode,
  variablesOf,
} from "@snipsmith/syntax";

/** Stands where the selection goes. No shell script can hold it, so no body that has one gets an action. */
const SELECTION_MARK = "\0";
const UTF8 = new TextEncoder();

/** Whether the body puts the selection in as it is, which is all that an action can do with it. */
export function wrapsSelection(nodes: readonly BodyNode[]): boolean {
  const uses = variablesOf(nodes).filter(({ name }) => isSelectionVariable(name));
  return uses.length > 0 && uses.every(({ transform }) => !transform) && !printBody(nodes).includes(SELECTION_MARK);
}

/**
 * The script of an hx-lsp action that wraps the selection in the body's text.
 * hx-lsp pastes its variables into a script unquoted, so this one names none and reads standard input.
 */
export function actionScript(nodes: readonly BodyNode[], language: Language, indentation?: Indentation): string {
  const marked = rewrite(numberUnknownVariables(nodes), (node) => {
    if (node.kind !== "variable" || isCommentVariable(node.name)) return node;
    return isSelectionVariable(node.name) ? textNode(SELECTION_MARK) : node.children;
  });
  const session = referenceModel({ text: printBody(marked) })({ ...BLANK_INSERTION, ...indentation, language });
  fillStops(session, [], false);

  const parts = session.text.split(SELECTION_MARK);
  const commands = parts.flatMap((part, place) => {
    const before = parts.slice(0, place + 1).join(SELECTION_MARK);
    const indent = leadingWhitespace(before.slice(before.lastIndexOf("\n") + 1));
    const selection = indent === "" ? '"$s"' : `"$(printf '%s\\n' "$s" | sed '2,$s/^/${indent}/')"`;
    return [
      ...(part === "" ? [] : [`printf '${asFormat(part)}'`]),
      ...(place < parts.length - 1 ? [`printf '%s' ${selection}`] : []),
    ];
  });
  return ["s=$(cat)", ...commands].join("\n");
}

/** Any byte that the shell, printf or hx-lsp could act on is written in octal. */
function asFormat(text: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  return text.replace(/^-|[^\w <>/(){}[\].,:;=+*#@!?"-]/gu, (character) =>
    [...UTF8.encode(character)].map(octal).join(""),
  );
}
