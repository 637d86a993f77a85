import { type Fix, isSlipFor, quoted } from "@snipsmith/pack";
import {
  type BodyNode,
  CASE_MODIFIERS,
  hasDefault,
  printBody,
  rewrite,
  type TabstopNode,
  tabstopNode,
  tabstopsOf,
  winningDefaults,
} from "@snipsmith/syntax";
import type { BodyUnderLint } from "../body-under-lint.ts";
import type { Finding, Rule } from "../rule.ts";

export const mismatchedMirror: Rule = {
  name: "mismatched-mirror",
  severity: "error",
  summary: "one number with different defaults or options",
  explanation:
    "All stops of one number are one field, and its first default replaces the others. " +
    "Different defaults mean either two fields that were given one number, or a mirror with a label that nobody will see. " +
    "It is an error where something speaks for two fields, such as a gap in the numbers, a lost choice or two stops side by side, and otherwise a warning. " +
    "Only a gap or a stop that would be lost lets a fix split them. A stale word on a mirror of the file's name is only remarked on.",
  wrong: [
    { yaml: "body: f(${1:a}, ${1:b}, ${3:c})", at: ["${1:b}"], fixed: "body: f(${1:a}, ${2:b}, ${3:c})" },
    { yaml: "body: let ${1:name}; use(${1:nmae})", at: ["${1:nmae}"], fixed: "body: let ${1:name}; use($1)" },
    {
      yaml: "body: ${1:left} = ${1:right};",
      at: ["${1:right}"],
      readings: ["body: ${1:left} = $1;", "body: ${1:left} = ${2:right};"],
    },
  ],
  right: ["body: ${1:name} = ${1:name};", "body: ${1|get,put|} $1"],
  *checkBody(body) {
    if (body.stops.length < 2 || body.brokenTransforms.length > 0) return;
    const winners = winningDefaults(body.nodes);
    const mismatches = new Map<string, Mismatch>();
    for (const stop of body.stops) {
      const winner = winners.get(stop.index);
      // One nested in itself is for `unreachable-tabstop`.
      if (!winner || !hasDefault(stop) || stop.span.start < winner.span.end) continue;
      const [shown, lost] = [describe(winner), describe(stop)];
      if (shown === lost || (!stop.choices && winner.choices?.[0] === lost)) continue;
      // A modifier in place of a default is for `invalid-transform`.
      if (lost.startsWith("/") && CASE_MODIFIERS.has(lost.slice(1))) continue;
      const key = `${stop.index}:${lost}`;
      const mismatch = mismatches.get(key) ?? { key, winner, first: stop, stops: [], shown, lost };
      mismatch.stops.push(stop);
      mismatches.set(key, mismatch);
    }
    const takenGaps = new Set<number>();
    for (const mismatch of mismatches.values()) yield judge(body, mismatch, takenGaps);
  },
};

/** The stops of one number that share a default that is not shown. */
interface Mismatch {
  readonly key: string;
  readonly winner: TabstopNode;
  readonly first: TabstopNode;
  readonly stops: TabstopNode[];
  readonly shown: string;
  readonly lost: string;
}

function judge(body: BodyUnderLint, mismatch: Mismatch, takenGaps: Set<number>): Finding {
  const { key, winner, first, stops, shown, lost } = mismatch;
  const { index } = first;
  const location = body.locate(first.span);
  if (isFileNameMirror(winner, lost)) {
    return {
      message: `the default ${quoted(lost)} is never shown, as stop ${index} takes the file's name`,
      location,
      help: `write \`$${index}\``,
      confidence: "remark",
      fix: mirroring(body, stops, "safe"),
    };
  }
  const finding = {
    message: `stop ${index} has two defaults, ${quoted(shown)} and ${quoted(lost)}`,
    location,
    related: [
      { location: body.locate(winner.span), message: "this one wins" },
      ...stops.slice(1).map(({ span }) => ({ location: body.locate(span), message: "this one is lost too" })),
    ],
    note: `both places show ${quoted(shown)}, and typing changes both`,
  };
  const mirror = mirroring(body, stops, "unsafe");
  if (!first.choices && isMisspelt(lost, shown))
    return { ...finding, help: `write \`$${index}\`, as a mirror needs no default`, confidence: "guess", fix: mirror };

  const isCaseVariant = lost.toLowerCase() === shown.toLowerCase();
  const gap = isCaseVariant || isPartOfName(body, mismatch) ? undefined : gapAt(body, first, takenGaps);
  if (gap !== undefined) {
    takenGaps.add(gap);
    return { ...finding, help: `there is no stop ${gap}: give it that number`, fix: splitting(body, stops, gap) };
  }
  const split = splitting(body, stops, body.freshNumber(key));
  if (holdsOwnStop(body, mismatch)) return { ...finding, help: "give it a number of its own", fix: split };
  const both = `write \`$${index}\` for a mirror, or give it a number of its own for a separate field`;
  return {
    ...finding,
    help: isCaseVariant ? `${both}; \`\${${index}/(.*)/\${1:/downcase}/}\` mirrors it in another case` : both,
    confidence: first.choices || areSideBySide(body, mismatch) ? undefined : "guess",
    alternatives: [mirror, split],
  };
}

function mirroring(body: BodyUnderLint, stops: readonly TabstopNode[], safety: Fix["safety"]): Fix {
  const edits = outermost(stops).map(({ index, span }) => ({
    ...span,
    text: /^[\w:]/.test(body.after(span.end)) || body.isIn(/^shellscript$/) ? `\${${index}}` : `$${index}`,
  }));
  return body.fix(safety, "Make it a plain mirror", ...edits);
}

function outermost(stops: readonly TabstopNode[]): TabstopNode[] {
  let end = 0;
  return stops.filter(({ span }) => {
    const isApart = span.start >= end;
    end = Math.max(end, span.end);
    return isApart;
  });
}

function splitting(body: BodyUnderLint, stops: readonly TabstopNode[], number: number): Fix {
  const edits = stops.map(({ span }) => {
    const start = span.start + 2;
    return { start, end: start + body.after(start).search(/\D/), text: String(number) };
  });
  return body.fix("unsafe", `Make it stop ${number}`, ...edits);
}

/** The unused number between the stops before this one and the next new stop. */
function gapAt(body: BodyUnderLint, stop: TabstopNode, taken: ReadonlySet<number>): number | undefined {
  const place = body.stops.indexOf(stop);
  const highest = body.stops.slice(0, place).reduce((max, { index }) => Math.max(max, index), 0);
  const next = body.stops.slice(place + 1).find(({ index }) => index > highest)?.index ?? 0;
  let gap = highest + 1;
  while (taken.has(gap)) gap++;
  return gap < next && !body.mentionedNumbers.has(gap) ? gap : undefined;
}

function holdsOwnStop(body: BodyUnderLint, { stops }: Mismatch): boolean {
  const inner = new Set(stops.flatMap(({ children }) => tabstopsOf(children)));
  const outer = new Set(body.stops.flatMap((stop) => (inner.has(stop) ? [] : stop.index)));
  return [...inner].some(({ index }) => index > 0 && !outer.has(index));
}

/** `_${1:other}State` and `</${1:tag}>` have to follow some other name. */
function isPartOfName(body: BodyUnderLint, { stops }: Mismatch): boolean {
  return stops.some(({ span }) => /(\w|<\/)$/.test(body.before(span.start)) || /^\w/.test(body.after(span.end)));
}

/** Two arguments, or the two sides of an operator. `this.name = name` is a mirror. */
function areSideBySide(body: BodyUnderLint, mismatch: Mismatch): boolean {
  const { winner, first, stops } = mismatch;
  const between = body.textAt({ start: winner.span.end, end: first.span.start });
  const isMember = /[.>@]$/.test(body.before(winner.span.start));
  return stops.length === 1 && /^[ ,=+*-]+$/.test(between) && !isMember && !isPartOfName(body, mismatch);
}

/** `arg1` and `arg2`, `item` and `items`, or `minX` and `minY` are near, and are two things. */
function isMisspelt(lost: string, shown: string): boolean {
  const bare = (label: string): string => label.replace(/^[\s[<]+|[\s\]>]+$/g, "").replace(/\s+/g, " ");
  const [a, b] = [bare(lost), bare(shown)];
  if (a === b) return /^[^$]+$/.test(a);
  const isSwap = [...a].sort().join("") === [...b].sort().join("");
  const isInside = a.length !== b.length && a.at(-1) === b.at(-1);
  return /^[A-Za-z _]+$/.test(a + b) && (isSwap || isInside) && (isSlipFor(a, b) || isSlipFor(b, a));
}

/** A name that comes from the file is repeated on purpose; a word on a later copy is a stale label, not a second field. */
function isFileNameMirror({ children: [first, ...rest] }: TabstopNode, lost: string): boolean {
  return (
    first?.kind === "variable" && first.name.startsWith("TM_FILENAME") && rest.length === 0 && /^[a-z]+$/.test(lost)
  );
}

function describe({ choices, children }: TabstopNode): string {
  if (choices) return `|${choices.join(",")}|`;
  const [only] = children;
  if (children.length === 1 && only?.kind === "text") return only.value;
  return printBody(
    rewrite(
      children,
      (node): BodyNode => (node.kind === "tabstop" && !node.transform ? tabstopNode(node.index) : node),
    ),
  );
}
