import {
  type Body,
  type BodyNode,
  expandsBeyond,
  isFlat,
  LimitError,
  MAX_PLACEHOLDER_DEPTH,
  NONE,
  parseBody,
  printBody,
  rewriteText,
  textNode,
  variablesOf,
} from "@snipsmith/syntax";
import { InputError } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { Settings, SnippetBody } from "../model.ts";
import type { Location, SourceFile } from "../source/source-file.ts";
import type { YamlScalar } from "../yaml/nodes.ts";
import { bodyGrowthError, fillBody } from "./constants.ts";
import { indentWithTabs } from "./indentation.ts";

/** Gives a `LimitError`, which knows no file, its place. */
export function withinLimits<Result>(place: Location, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof LimitError ? new InputError("limit-exceeded", place, error.message, error.remedy) : error;
  }
}

/** The members of a matrix, and aliases, share one scalar. A weak entry for each would slow every collection of garbage. */
const parsedByFile = new WeakMap<SourceFile, Map<YamlScalar, Body>>();

function parseOnce(scalar: YamlScalar): Body {
  const known = parsedByFile.get(scalar.file) ?? new Map<YamlScalar, Body>();
  if (known.size === 0) parsedByFile.set(scalar.file, known);
  const parsed = known.get(scalar) ?? parseBody(scalar.value);
  known.set(scalar, parsed);
  return parsed;
}

/** Most bodies are written as they print, and then one string serves for both. */
function printedLike(source: string, nodes: readonly BodyNode[]): string {
  const printed = printBody(nodes);
  return printed === source ? source : printed;
}

export type BodySettings = Pick<Settings, "indent" | "variables"> & Partial<Pick<Settings, "languages">>;

export function readBody(
  scalar: YamlScalar,
  isLiteral: boolean,
  { indent, variables, languages = [] }: BodySettings,
): SnippetBody {
  const source = scalar.value;
  if (source === "") {
    throw new InputError("invalid-pack", scalar, "there is nothing to insert", "write the snippet's text here");
  }
  return withinLimits(scalar, () => {
    const parsed = isLiteral
      ? { source, nodes: [textNode(source, { start: 0, end: source.length })], fallbacks: [] }
      : parseOnce(scalar);
    const unixLines = source.includes("\r")
      ? rewriteText(parsed.nodes, (text) => text.replace(/\r\n?/g, "\n"))
      : parsed.nodes;
    const { nodes: indented, indentation } = indentWithTabs(unixLines, source, indent, languages);
    const nodes = fillBody(indented, variables);
    const flatText = isFlat(nodes) ? printedLike(source, nodes) : undefined;
    if (
      (variables.size > 0 || flatText === undefined) &&
      expandsBeyond(nodes, source.length + LIMITS.bodyGrowth, 2 * MAX_PLACEHOLDER_DEPTH)
    ) {
      throw bodyGrowthError("mirrors multiply");
    }
    return {
      nodes,
      variables: flatText === undefined ? variablesOf(nodes) : NONE,
      flatText,
      parsed,
      scalar,
      isLiteral,
      indentation,
    };
  });
}
