import {
  type BodyNode,
  inUsualShape,
  isAlwaysSet,
  isKnownVariable,
  isSelectionVariable,
  printTransform,
  rewrite,
  textNode,
  type VariableNode,
  variableNode,
  variablesOf,
} from "@snipsmith/syntax";
import { stopAdder, transformedOrEmpty } from "../../shared/bodies/added-stops.ts";
import type { Reasons } from "../../shared/bodies/outcome.ts";
import { UNKNOWN_TO_HX_LSP } from "../model/hx-lsp.ts";
import { wrapsSelection } from "./action.ts";
import { USE_SERVER } from "./stops.ts";

const QUIRKS: ReadonlyMap<string, string> = new Map([
  ["TM_FILENAME_BASE", "ends at the first `-` or `.`"],
  ["RELATIVE_FILEPATH", "is the absolute path"],
  ["TM_CURRENT_LINE", "keeps its line break"],
  ["TM_CURRENT_WORD", "is the typed prefix"],
  ["CURRENT_SECONDS_UNIX", "counts nanoseconds"],
  ["CURRENT_TIMEZONE_OFFSET", "has seconds"],
  ["CURSOR_INDEX", "is the column"],
  ["CURSOR_NUMBER", "is the column"],
  ["CLIPBOARD", "has no default, and a `$`, `}` or `\\` in it is read as snippet syntax"],
]);

/** hx-lsp gives a value or Helix a default, never one or the other. A selection is always empty in a snippet. */
export function withoutDefaults(nodes: readonly BodyNode[], reasons: Reasons): readonly BodyNode[] {
  if (variablesOf(nodes).length === 0) return nodes;
  return rewrite(nodes, (node) => {
    if (node.kind !== "variable" || !isKnownVariable(node.name) || isAlwaysSet(node.name)) return node;
    if (!isSelectionVariable(node.name)) return { ...node, children: [] };
    reasons.add(
      wrapsSelection(nodes)
        ? `with hx-lsp only the code action of its name wraps a selection, and that has no stops and no other variables; ${USE_SERVER}`
        : `hx-lsp gives a snippet no selection; ${USE_SERVER}`,
    );
    return node.transform ? textNode(transformedOrEmpty(node.transform, "")) : node.children;
  });
}

/** A value that hx-lsp cannot give becomes a stop after the others, so that Tab leads to what needs mending. */
export function lowerVariables(nodes: readonly BodyNode[], reasons: Reasons): readonly BodyNode[] {
  if (variablesOf(nodes).length === 0) return nodes;
  const addStop = stopAdder(nodes);

  const lowerVariable = ({ name, transform }: VariableNode, isInStop: boolean): BodyNode => {
    const isUnknown = UNKNOWN_TO_HX_LSP.has(name);
    const quirk = QUIRKS.get(name);
    if (quirk) reasons.add(`in hx-lsp, \`$${name}\` ${quirk}; ${USE_SERVER}`);
    if (isUnknown) reasons.add(`hx-lsp has no \`$${name}\`, so it is a stop to fill in; ${USE_SERVER}`);
    else if (transform)
      reasons.add(
        `hx-lsp does not transform \`$${name}\`, so its plain value is a stop to correct by hand; ${USE_SERVER}`,
      );

    const value = isUnknown ? textNode(name) : variableNode(name);
    if (isInStop || !(isUnknown || transform)) return value;
    return addStop(name + (transform ? printTransform(transform) : ""), [value]);
  };

  const lowerAll = (list: readonly BodyNode[], isInStop: boolean): BodyNode[] =>
    list.map((node) => {
      if (node.kind === "variable") return lowerVariable(node, isInStop);
      if (node.kind === "text" || node.children.length === 0) return node;
      return inUsualShape({ ...node, children: lowerAll(node.children, true) });
    });
  return lowerAll(nodes, false);
}
