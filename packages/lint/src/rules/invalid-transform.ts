import { counted, isSlipFor, nearestName, quoted } from "@snipsmith/pack";
import {
  CASE_MODIFIERS,
  countGroups,
  type Fallback,
  type FieldNode,
  type GroupReference,
  isKnownVariable,
  type Transform,
} from "@snipsmith/syntax";
import { type BodyUnderLint, SHELLS, TEX } from "../body-under-lint.ts";
import type { Finding, Rule } from "../rule.ts";

const AS_TEXT = "the whole transform is inserted as text";
const MODIFIERS = [...CASE_MODIFIERS.keys()];
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["uppercase", "upcase"],
  ["upper", "upcase"],
  ["lowercase", "downcase"],
  ["lower", "downcase"],
  ["capitalise", "capitalize"],
]);

/** Format syntax of other editors, which VS Code inserts as it stands. An escaped backslash is matched and passed over. */
const FOREIGN_SYNTAX: readonly { pattern: RegExp; help: string; isGuess?: boolean }[] = [
  { pattern: /\(\?\{?\d+\}?:?/g, help: "write a conditional as `${1:+yes}` or `${1:?yes:no}`" },
  {
    pattern: /\\\\|\\[ulULE](?=[$\\(]|$|(?<=E)\W)/g,
    help: "write `${1:/upcase}`, `${1:/downcase}` or `${1:/capitalize}`",
  },
  {
    pattern: /\\\\|\\[1-9]|\$&|\$[+]?[<{](?!\d)\w+[>}]/g,
    help: "name a group by its number, as `$1`; `$0` is the whole match",
  },
  { pattern: /\\\\|\\[nt](?![a-z"'])/g, help: "put a real line break or tab there, in a `|` block", isGuess: true },
  { pattern: /\\\\|\\\$(?!\{?\d)/g, help: "write `$` alone: a format has no escape for it", isGuess: true },
];

export const invalidTransform: Rule = {
  name: "invalid-transform",
  severity: "error",
  summary:
    "a bad pattern, flag or modifier, a missing capture group or slash, another editor's format syntax, a transform that never runs",
  explanation:
    "A transform is `${1/pattern/format/flags}` with a JavaScript pattern. If any part is wrong, editors insert it as text, " +
    "or run it and give something else. In a format, numbers are capture groups, not stops. " +
    "A spare group right after all the real ones, as in `$1$2$3` for a pattern with two, is only remarked on.",
  wrong: [
    { yaml: "body: ${1:a} ${1/(x/y/}", at: ["(x"] },
    {
      yaml: "body: ${TM_FILENAME_BASE/(.*)/${1:/upcase}}",
      at: ["${TM_FILENAME_BASE/(.*)/${1:/upcase}}"],
      fixed: "body: ${TM_FILENAME_BASE/(.*)/${1:/upcase}/}",
    },
    {
      yaml: "body: ${1:a} ${1/(.+)/${1:/uppercase}/}",
      at: ["${1:/uppercase}"],
      fixed: "body: ${1:a} ${1/(.+)/${1:/upcase}/}",
    },
    { yaml: "body: ${1:a} ${2:b} ${2/(.+)/$2/}", at: ["$2"], fixed: "body: ${1:a} ${2:b} ${2/(.+)/$1/}" },
    { yaml: "body: ${1:a} ${1/(.+)/\\u$1/}", at: ["\\u"] },
  ],
  right: ["body: ${1|get,set|} ${1/(.+)/${1:/upcase}/}", "body: echo ${path/old/new}"],
  *checkBody(body) {
    let reportedUntil = 0;
    for (const fallback of body.brokenTransforms) {
      if (fallback.span.start < reportedUntil) continue;
      const finding = broken(body, fallback);
      reportedUntil = fallback.span.start + (finding.location.end - finding.location.start);
      yield finding;
    }
    for (const { cause, span } of body.fallbacks) {
      if (cause !== "malformed-format") continue;
      const help = "write `${1}`, `${1:/upcase}`, `${1:+yes}`, `${1:-no}` or `${1:?yes:no}`, with no branch empty";
      yield {
        message: "this is not a group or a conditional",
        location: body.locate(span),
        note: "it is inserted as text",
        help,
      };
    }
    for (const field of body.fields) {
      const [only] = field.children;
      if (field.transform && field.kind === "tabstop" && field.index === 0) {
        const note = "a transform runs on leaving its stop, and the final stop is never left";
        yield {
          message: "a transform on `$0` never runs",
          location: body.locate(field.span),
          note,
          help: "put it on a numbered stop",
        };
      } else if (field.transform) yield* checkFormat(body, field, field.transform);
      else if (
        body.brokenTransforms.length === 0 &&
        only?.kind === "text" &&
        MODIFIERS.some((name) => only.value === `/${name}`)
      ) {
        const help = `a modifier belongs in a format: \`\${${field.kind === "tabstop" ? field.index : field.name}/(.*)/\${1:${only.value}}/}\``;
        yield {
          message: `\`${only.value}\` here is a default, not a modifier`,
          location: body.locate(field.span),
          help,
        };
      }
    }
  },
};

function broken(body: BodyUnderLint, { cause, span, transform }: Fallback): Finding {
  const unfinished = /\$\{\w+\/(?:\\.|[^/\\\n])*\/(?:\\.|\$\{[^}]*\}|[^/\\}])*\}/y;
  unfinished.lastIndex = span.start;
  const written = unfinished.exec(body.source)?.[0];
  if (written !== undefined || !transform) {
    const end = written === undefined ? Math.min(span.end, span.start + 40) : span.start + written.length;
    const finding = {
      message: "this transform lacks a slash",
      location: body.locate({ start: span.start, end }),
      note: AS_TEXT,
      help: "write `${1/pattern/format/}` with three slashes, or `\\${` if the text is meant",
    };
    if (written === undefined) return finding;
    // With a modifier in it, it cannot be a shell's own substitution.
    const hasModifier = /:\/\w+\}\}$/.test(written);
    const hasFlags = /\$(\d+|\{[^}]*\})[gimsuy]+\}$/.test(written);
    const fix = body.fix(hasModifier ? "safe" : "unsafe", "Add the slash", { start: end - 1, end: end - 1, text: "/" });
    if (hasModifier || !(hasFlags || body.isIn(SHELLS))) return { ...finding, fix };
    const asText = body.escaping("Keep it as text", { start: span.start, end });
    return { ...finding, alternatives: [fix, asText] };
  }
  if (cause === "bad-flags") {
    const location = body.locate({ start: transform.formatSpan.end + 1, end: span.end - 1 });
    const help = "the flags are g, i, m, s, u and y; a `/` in the pattern or format is written `\\/`";
    return { message: `${quoted(transform.flags)} is not a set of flags`, location, note: AS_TEXT, help };
  }
  const message = `this pattern does not compile: ${compileError(transform)}`;
  return {
    message,
    location: body.locate(transform.patternSpan),
    note: AS_TEXT,
    help: "write it as a JavaScript regular expression",
  };
}

function compileError({ pattern, flags }: Transform): string {
  try {
    return String(new RegExp(pattern, flags));
  } catch (error) {
    return String(error).replace(/^.*: /s, "").toLowerCase();
  }
}

function* checkFormat(body: BodyUnderLint, field: FieldNode, transform: Transform): Iterable<Finding> {
  for (const part of transform.format) {
    if (part.kind === "group") {
      if (part.group > countGroups(transform)) yield missingGroup(body, field, transform, part);
      yield* checkReference(body, part);
      continue;
    }
    for (const { match, span } of body.find(/\$\{?(\w+)\}?/g, part.span)) {
      if (!isKnownVariable(match[1] ?? "")) continue;
      const help = "move the variable out of the transform";
      yield { message: `\`${match[0]}\` in a format is plain text`, location: body.locate(span), help };
    }
    for (const { pattern, help, isGuess } of FOREIGN_SYNTAX) {
      if (isGuess && body.isIn(TEX)) continue;
      // One character more, so that a pattern can see the group that follows the text.
      for (const { match, span } of body.find(pattern, {
        ...part.span,
        end: Math.min(part.span.end + 2, transform.formatSpan.end),
      })) {
        if (match[0] === "\\\\" || span.end > part.span.end || body.isDefined(/\w+/.exec(match[0])?.[0] ?? ""))
          continue;
        if (/^\$\{\D/.test(match[0]) && !transform.pattern.includes(`(?<${match[0].slice(2, -1)}>`)) continue;
        yield {
          message: `${quoted(match[0])} means nothing in a format`,
          location: body.locate(span),
          note: "it is inserted as written",
          help,
          confidence: isGuess ? "guess" : undefined,
        };
      }
    }
  }
}

function missingGroup(body: BodyUnderLint, field: FieldNode, transform: Transform, reference: GroupReference): Finding {
  const { group, span } = reference;
  const count = countGroups(transform);
  const text = body.textAt(span).replace(/\d+/, String(count));
  const fix = body.fix("unsafe", `Use group ${count}`, { ...span, text });
  // The number of another stop may mean that stop, and a format that has the last group already means some other.
  const mayMeanStop = body.hasStop(group) && !(field.kind === "tabstop" && field.index === group);
  const isEvident =
    count <= 1 &&
    (group === 1 || !mayMeanStop) &&
    transform.format.every((part) => part.kind === "text" || part.group === group);
  return {
    message: `there is no capture group ${group}: the pattern has ${counted(count, "group")}`,
    location: body.locate(span),
    note: "it is always empty",
    confidence: !mayMeanStop && isSpare(body, transform, count, reference) ? "remark" : undefined,
    help: "numbers in a format count the brackets of the pattern, and `$0` is the whole match; a stop goes outside the transform",
    ...(isEvident ? { fix } : { alternatives: [fix] }),
  };
}

/** The `$3` of `$1$2$3`, where the format has all the `count` groups that there are. */
function isSpare(body: BodyUnderLint, transform: Transform, count: number, reference: GroupReference): boolean {
  const { group, span } = reference;
  const used = new Set(transform.format.flatMap((part) => (part.kind === "group" ? part.group : [])));
  const previous = transform.format[transform.format.indexOf(reference) - 1];
  return (
    /^\$(\d+|\{\d+\})$/.test(body.textAt(span)) &&
    previous?.kind === "group" &&
    previous.group === group - 1 &&
    count > 1 &&
    Array.from({ length: count }).every((_, place) => used.has(place + 1))
  );
}

function* checkReference(body: BodyUnderLint, { modifier, span }: GroupReference): Iterable<Finding> {
  const [location, written] = [body.locate(span), body.textAt(span)];
  if (modifier !== undefined && !CASE_MODIFIERS.has(modifier)) {
    const plain = modifier.toLowerCase().replaceAll("_", "");
    const certain = CASE_MODIFIERS.has(plain) ? plain : SYNONYMS.get(plain);
    const near = certain ?? nearestName(plain, MODIFIERS);
    const fix =
      near && body.fix(certain ? "safe" : "unsafe", `Use /${near}`, { ...span, text: written.replace(modifier, near) });
    // `/swapcase` is near to `/upcase`, and means something else.
    const isEvident = near && (certain || isSlipFor(plain, near) || near.startsWith(plain));
    yield {
      message: `there is no modifier \`/${modifier}\``,
      location,
      note: "the text is left as it is",
      help: near ? `did you mean \`/${near}\`?` : `the modifiers are ${MODIFIERS.join(", ")}`,
      ...(fix && (isEvident ? { fix } : { alternatives: [fix] })),
    };
  }
  const [, bare = ""] = /^\$\{\d+:(\w+)\}$/.exec(written) ?? [];
  if (CASE_MODIFIERS.has(bare)) {
    yield {
      message: `the modifier \`${bare}\` lacks its slash`,
      location,
      note: "the group is left as it is, and the word is inserted where the group is empty",
      help: `write \`:/${bare}\`, or \`:-${bare}\` if the word is meant`,
      fix: body.fix("unsafe", "Add the slash", { ...span, text: written.replace(":", ":/") }),
    };
  }
  for (const inner of body.find(/\\.|\$\{?\d+/g, { start: span.start + 1, end: span.end })) {
    if (inner.match[0].startsWith("\\")) continue;
    yield {
      message: "a group inside a branch is plain text",
      location: body.locate(inner.span),
      note: "it is inserted as written",
      help: "close the conditional around it, as in `${1:+<}$1${1:+>}`",
    };
  }
}
