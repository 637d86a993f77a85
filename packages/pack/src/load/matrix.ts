import { InputError } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { quoted, withCommas } from "../wording.ts";
import { child, entriesOf, itemsOf, type YamlNode } from "../yaml/nodes.ts";
import type { Constants } from "./constants.ts";

/** One combination: for each axis, the key that goes in the prefix and the value that goes elsewhere. */
export interface MatrixMember {
  readonly keys: Constants;
  readonly values: Constants;
}

/** What the matrices of one pack have generated so far. */
export interface MatrixBudget {
  characters: number;
}

const NO_MATRIX: readonly MatrixMember[] = [{ keys: new Map(), values: new Map() }];

export function matrixMembers(definition: YamlNode, budget: MatrixBudget): readonly MatrixMember[] {
  const matrix = child(definition, "matrix");
  if (!matrix) return NO_MATRIX;
  const axes = entriesOf(matrix).map(({ key, value }) => {
    const options = optionsOf(value);
    if (options.length > 0) return { name: key.value, options };
    throw new InputError("invalid-pack", key, `${quoted(key.value)} has no values`, "list some, or remove it");
  });

  const count = axes.reduce((product, { options }) => product * options.length, 1);
  if (count > LIMITS.matrixMembers) {
    const message = `this matrix makes more snippets than the limit of ${withCommas(LIMITS.matrixMembers)}`;
    throw new InputError("limit-exceeded", matrix, message, "use a choice, `${1|a,b|}`, for one of its axes");
  }
  budget.characters += count * (textSize(definition) - textSize(matrix) + 100 + axes.length * 10);
  if (budget.characters > LIMITS.matrixCharactersInPack) {
    const limit = withCommas(LIMITS.matrixCharactersInPack);
    const message = `with this matrix, the pack's matrices make more than the limit of ${limit} characters`;
    throw new InputError("limit-exceeded", matrix, message, "make them smaller, or split the pack");
  }

  let members = NO_MATRIX;
  for (const { name, options } of axes) {
    members = members.flatMap(({ keys, values }) =>
      options.map(([key, value]) => ({ keys: new Map(keys).set(name, key), values: new Map(values).set(name, value) })),
    );
  }
  return members;
}

function optionsOf(axis: YamlNode): [key: string, value: string][] {
  const text = (node: YamlNode): string => (node.kind === "scalar" ? node.value : "");
  if (axis.kind === "mapping") return entriesOf(axis).map(({ key, value }) => [key.value, text(value)]);
  return [...new Set(itemsOf(axis).map(text))].map((value) => [value, value]);
}

function textSize(node: YamlNode): number {
  if (node.kind === "scalar") return node.value.length + 1;
  const children = node.kind === "list" ? node.items : entriesOf(node).map(({ value }) => value);
  return children.reduce((sum, each) => sum + textSize(each), 1);
}
