import { detectStep, usualStep } from "@snipsmith/engine";
import type { Indentation } from "@snipsmith/syntax";
import { type BodyNode, rewriteText, textNode } from "@snipsmith/syntax";
import type { Settings } from "../model.ts";
import { indentedLines } from "./alignment.ts";

/** Turns each level of leading spaces into a tab, which every editor rewrites by its user's settings. */
export function indentWithTabs(
  nodes: readonly BodyNode[],
  source: string,
  indent: Settings["indent"],
  languages: Settings["languages"],
): { nodes: readonly BodyNode[]; indentation?: Indentation } {
  if (!/^[ \t]/m.test(source)) return { nodes };
  const smallest = indent === "auto" ? detectStep(source) : indent;
  if (typeof smallest !== "number") return { nodes, indentation: { tabSize: 4, insertSpaces: !/^ *\t/m.test(source) } };

  const ids = languages.map(({ id }) => id);
  const lines = indentedLines(source, ids).filter(({ width }) => width > 0);
  const step =
    indent === "auto"
      ? usualStep(lines.map(({ width, aligned, text }) => ({ width: width - aligned, text })))
      : smallest;
  const indentation = { tabSize: step ?? smallest, insertSpaces: true };
  if (step === undefined) return { nodes, indentation };

  let next = 0;
  const toTabs = (spaces: string): string => {
    // The tree has the lines in their order, but for any that start inside a pattern.
    while (next < lines.length && lines[next]?.width !== spaces.length) next++;
    const levels = Math.floor((spaces.length - (lines[next++]?.aligned ?? 0)) / step);
    return "\t".repeat(levels) + spaces.slice(levels * step);
  };
  const [first, ...rest] = nodes;
  const opened = first?.kind === "text" ? [textNode(first.value.replace(/^ +/, toTabs), first.span), ...rest] : nodes;
  const indented = rewriteText(opened, (text, place) => {
    const withTabs = text.replace(/(?<=\n) +/g, toTabs);
    return place === "choice" ? text : withTabs;
  });
  return { nodes: indented, indentation };
}
