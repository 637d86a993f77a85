import { BLANK_INSERTION, referenceModel } from "@snipsmith/editors";
import { LIMITS } from "@snipsmith/pack";
import {
  type BodyNode,
  isAlwaysSet,
  printBody,
  rewrite,
  type TabstopNode,
  walk,
  winningDefaults,
} from "@snipsmith/syntax";
import { type BodyUnderLint, SHELLS } from "../body-under-lint.ts";
import type { Finding, Rule } from "../rule.ts";

export const unreachableTabstop: Rule = {
  name: "unreachable-tabstop",
  severity: "error",
  summary: "a stop that Tab can never reach, or that has no plain place to type",
  explanation:
    "A stop is lost when it stands only in a default that is never shown, or in an option of a choice. " +
    "One that is only ever transformed has nowhere to type outside VS Code. " +
    "A stop nested in itself, or two empty copies that touch, make VS Code leave the snippet there and then.",
  wrong: [
    { yaml: "body: ${TM_FILENAME:${1:name}}", at: ["${1:name}"] },
    { yaml: "body: ${1:a} ${2|$3,none|}", at: ["$3"] },
    { yaml: 'body: id="${1/ /-/g}"', at: ["${1/ /-/g}"] },
    { yaml: "body: ${1:a ${1:b}} ${2:c}", at: ["${1:b}"] },
    { yaml: "body: f($1$1, ${2:b})", at: ["$1"] },
  ],
  right: [
    "body: ${TM_SELECTED_TEXT:${1:text}}",
    "body: for ${1:x} do ${0:use($1)}",
    'targets: [vscode]\nbody: id="${1/ /-/g}"',
  ],
  *checkBody(body) {
    if (body.stops.length === 0 || body.brokenTransforms.length > 0) return;
    const { shown, hidden, nested } = survey(body);
    for (const [stop, note] of hidden) {
      if (shown.has(stop.index)) continue;
      const help = "move the stop out of that default";
      yield { message: `Tab never reaches stop ${stop.index}`, location: body.locate(stop.span), note, help };
    }
    const leavesVscode = body.snippet.targets.some((editor) => editor !== "vscode");
    for (const [index, stops] of leavesVscode ? shown : []) {
      const [first] = stops;
      if (index === 0 || !first || !stops.every(({ transform }) => transform)) continue;
      yield {
        message: `stop ${index} is only ever transformed`,
        location: body.locate(first.span),
        note: "outside VS Code there is nowhere to type it, or the transform is lost",
        help: `add a plain \`\${${index}:name}\` to type into`,
      };
    }
    yield* stopsInOptions(body);
    if (nested) {
      yield {
        message: `stop ${nested.index} is nested in itself`,
        location: body.locate(nested.span),
        note: "VS Code repeats its text and leaves the snippet at once, so Tab reaches no later stop",
        help: "give the inner stop a number of its own",
      };
    } else if ([...shown.values()].some((stops) => stops.length > 1)) yield* mergedCursors(body, shown);
  },
};

interface Survey {
  readonly shown: Map<number, TabstopNode[]>;
  /** Each stop in a default that is never used, and why it is not. */
  readonly hidden: Map<TabstopNode, string>;
  nested?: TabstopNode;
}

function survey(body: BodyUnderLint): Survey {
  const winners = winningDefaults(body.nodes);
  const result: Survey = { shown: new Map(), hidden: new Map() };
  const hide = (nodes: readonly BodyNode[], why: string): void =>
    walk(nodes, (node) => {
      if (node.kind === "tabstop") result.hidden.set(node, why);
    });
  const [open, visited] = [new Set<number>(), new Set<TabstopNode>()];
  const visit = (node: BodyNode): void => {
    if (node.kind === "text") return;
    if (node.kind === "variable") {
      const isSet = isAlwaysSet(node.name) || Boolean(body.snippet.variables.get(node.name));
      if (isSet) hide(node.children, `\`$${node.name}\` always has a value, so its default is never used`);
      else node.children.forEach(visit);
      return;
    }
    if (open.has(node.index) && node.index !== 0) result.nested ??= node;
    const stops = result.shown.get(node.index) ?? [];
    result.shown.set(node.index, stops);
    stops.push(node);
    const winner = winners.get(node.index) ?? node;
    if (winner !== node)
      hide(node.children, `the first default of stop ${node.index} replaces this one, with all that is in it`);
    if (visited.has(winner)) return;
    visited.add(winner);
    open.add(node.index);
    winner.children.forEach(visit);
    open.delete(node.index);
  };
  body.nodes.forEach(visit);
  return result;
}

function* stopsInOptions(body: BodyUnderLint): Iterable<Finding> {
  // In a shell, `$1` is an argument.
  const pattern = body.isIn(SHELLS) ? /\$\{\d+:[^-][^}|]*\}/g : /(?<!\\)\$(\d+(?![.\d]\d)|\{\d+[^}|]*\})/g;
  for (const { choices, span: choice } of body.stops) {
    if (!choices) continue;
    for (const { match, span } of body.find(pattern, { start: choice.start + 2, end: choice.end })) {
      yield {
        message: `\`${match[0]}\` in an option is not a stop`,
        location: body.locate(span),
        note: "the options of a choice are plain text, so it is inserted as written",
        help: "put the stop after the choice, or make a snippet of each option",
      };
    }
  }
}

function* mergedCursors(body: BodyUnderLint, shown: Survey["shown"]): Iterable<Finding> {
  if (body.stops.length > LIMITS.playedStops) return;
  const ends = new Set(body.stops.map(({ span }) => span.end));
  if (!body.stops.some(({ span }) => ends.has(span.start) || ends.has(span.end - 1))) return;
  // No transform is run, and each variable is given text, so that only the stops themselves can touch.
  const plain = rewrite(body.nodes, (node) =>
    node.kind === "variable" ? { kind: "text", value: "x", span: node.span } : { ...node, transform: undefined },
  );
  const session = referenceModel({ text: `x${printBody(plain)}` })(BLANK_INSERTION);
  while (session.isActive) session.jump();
  const stops = session.stops();
  const stop = session.position < stops.length - 1 ? shown.get(stops[session.position]?.index ?? 0)?.at(-1) : undefined;
  if (!stop) return;
  yield {
    message: `two empty copies of stop ${stop.index} touch`,
    location: body.locate(stop.span),
    note: "their cursors merge, so VS Code leaves the snippet: no later stop is reached and no transform runs",
    help: "give the stop a default, or put text between the copies",
  };
}
