import {
  type BodyNode,
  type FieldNode,
  printBody,
  printTransform,
  rewrite,
  type Transform,
  textNode,
  type VariableNode,
  variableNode,
} from "@snipsmith/syntax";
import type { Reasons } from "../../shared/bodies/outcome.ts";
import { asTransform } from "../model/syntax.ts";
import { EXTENSION, Untranslatable } from "./boost-pattern.ts";
import { printSublime } from "./print.ts";
import { type Translation, toBoost } from "./to-boost.ts";

const CAVEATS: ReadonlyMap<string, string> = new Map([
  ["TM_LINE_INDEX", "may be the column, as Sublime Text's documents disagree; use `$TM_LINE_NUMBER`"],
  ["CURSOR_INDEX", "is 0 at every cursor"],
  ["CURSOR_NUMBER", "is 1 at every cursor"],
  ["CURRENT_TIMEZONE_NAME", "is an abbreviation such as `CET` where the system names no zone; use the offset"],
]);

/** Variables that Sublime Text lacks, but that a substitution makes out of one that it has. */
const DERIVED: ReadonlyMap<string, { readonly from: string; readonly regex: string }> = new Map([
  ["TM_FILENAME_BASE", { from: "TM_FILENAME", regex: EXTENSION }],
  ["TM_DIRECTORY_BASE", { from: "TM_DIRECTORY", regex: "\\A.*[\\\\\\/]" }],
]);

/** Turns transforms into substitutions and variables into Sublime Text's, or else the plugin's. */
export function lowerFields(
  nodes: readonly BodyNode[],
  reasons: Reasons,
): { nodes: BodyNode[]; translations?: Record<string, string> } {
  let translations: Record<string, string> | undefined;
  const uses = new Map<string, number>();

  const translated = (
    original: FieldNode,
    target: FieldNode,
    { substitution, before, after, caveat }: Translation,
  ): BodyNode[] => {
    if (caveat) reasons.add(`a transform ${caveat}`);
    const field = { ...target, transform: asTransform(substitution) };
    const { transform } = original;
    const format = transform?.format.filter(({ kind }) => kind === "group" || before + after === "") ?? [];
    translations ??= {};
    translations[printSublime([field])] = printBody([
      { ...original, transform: transform && { ...transform, format } },
    ]);
    return [textNode(before), field, textNode(after)];
  };

  const lowerTransform = (original: FieldNode, target: FieldNode, transform: Transform): BodyNode[] => {
    const translation = attempt(transform, false);
    if (!(translation instanceof Untranslatable)) return translated(original, target, translation);
    reasons.add(`a plain copy stands for a transform that ${translation.message}, or write a \`sublime\` body`);
    return [{ ...target, transform: undefined }];
  };

  const lowerVariable = (variable: VariableNode): BodyNode[] => {
    const { name, transform } = variable;
    const caveat = CAVEATS.get(name);
    if (caveat) reasons.add(`\`$${name}\` ${caveat}`);
    const derived = DERIVED.get(name);
    if (derived && !transform) {
      const substitution = { regex: derived.regex, format: "", options: "" };
      return translated(variable, variableNode(derived.from), { substitution, before: "", after: "" });
    }
    const onBaseName = transform && name === "TM_FILENAME_BASE" ? attempt(transform, true) : undefined;
    if (onBaseName && !(onBaseName instanceof Untranslatable))
      return translated(variable, variableNode("TM_FILENAME"), onBaseName);

    const use = /^(UUID|RANDOM|RANDOM_HEX)$/.test(name) ? (uses.get(name) ?? 0) + 1 : 1;
    uses.set(name, use);
    const target = { ...variable, name: use > 1 ? `${name}_${use}` : name };
    return transform ? lowerTransform(variable, target, transform) : [target];
  };

  const lowered = rewrite(nodes, (node) => {
    if (node.kind === "text") return node;
    if (node.kind === "variable") return lowerVariable(node);
    return node.transform ? lowerTransform({ ...node, index: 1 }, node, node.transform) : node;
  });
  return { nodes: lowered, translations };
}

/** A pack repeats a few transforms many times. The server outlives any number of edits, so there is a limit. */
const attempts = new Map<string, Translation | Untranslatable>();
const MAX_REMEMBERED = 1000;

function attempt(transform: Transform, onBaseName: boolean): Translation | Untranslatable {
  const key = `${onBaseName}${printTransform(transform)}`;
  const outcome = attempts.get(key) ?? attemptAnew(transform, onBaseName);
  if (attempts.size === MAX_REMEMBERED) attempts.clear();
  attempts.set(key, outcome);
  return outcome;
}

function attemptAnew(transform: Transform, onBaseName: boolean): Translation | Untranslatable {
  try {
    return toBoost(transform, onBaseName);
  } catch (error) {
    if (error instanceof Untranslatable) return error;
    throw error;
  }
}
