import { quoted } from "@snipsmith/pack";
import { type BodyNode, type Fallback, type FieldNode, walk } from "@snipsmith/syntax";
import { type BodyUnderLint, SHELLS } from "../body-under-lint.ts";
import type { Finding, Rule } from "../rule.ts";

const AS_TEXT = "it is inserted as written";
const OR_TEXT = "or `\\${` if the text is meant";
/** Languages where `|a, b|` is a list of parameters. */
const WITH_BARS = /^(ruby|erb|rails|rspec|crystal|rust|zig)$/;

export const malformedPlaceholder: Rule = {
  name: "malformed-placeholder",
  severity: "error",
  summary: "what was meant as a stop or a choice and comes out as text",
  explanation:
    "Nothing in a body is a syntax error: what does not parse is inserted as written. " +
    "Where the text could also be meant, as with `{2:b}`, the report is a warning. Interpolation such as `${cfg.zone}` is left alone.",
  wrong: [
    { yaml: "body: log(${1:message);", at: ["${1:"] },
    { yaml: "body: ${1 | one, two |}", at: ["${1 | one, two |}"], fixed: "body: ${1|one,two|}" },
    { yaml: "body: wait($1:ms);", at: ["$1:ms"], fixed: "body: wait(${1:ms});" },
    { yaml: "body: f(${1:a}, {2:b});", at: ["{2:b}"], fixed: "body: f(${1:a}, ${2:b});" },
    { yaml: "body: f(${1:{a}, b});", at: ["}"], fixed: "body: f(${1:{a\\}, b});" },
  ],
  right: ['body: echo "${${1:items}[@]}"', 'body: Log("{0:N2}", ${1:x});', "body: ${1:a}[$2:$3]"],
  *checkBody(body) {
    if (body.brokenTransforms.length > 0) return;
    for (const fallback of body.fallbacks) {
      const finding = fallenBack(body, fallback);
      if (finding) yield finding;
    }
    const findings: Finding[] = [];
    const checkList = (nodes: readonly BodyNode[]): void => {
      for (const [place, node] of nodes.entries()) {
        if (node.kind === "text") findings.push(...missingDollar(body, node));
        else findings.push(...misread(body, node), ...closedEarly(body, node, nodes, place));
      }
    };
    checkList(body.nodes);
    walk(body.nodes, (node) => node.kind !== "text" && checkList(node.children));
    yield* findings;
  },
};

function fallenBack(body: BodyUnderLint, { cause, subject, span: { start } }: Fallback): Finding | undefined {
  const written = /^\$\{[^}\n]*\}?/.exec(body.source.slice(start, start + 400))?.[0] ?? "";
  const span = { start, end: start + written.length };
  const isStop = /^\d/.test(subject);
  const finding = (message: string, help: string): Finding => ({
    message,
    location: body.locate(span),
    note: AS_TEXT,
    help,
  });

  if (cause === "unclosed-default" && (isStop || body.isDefined(subject))) {
    const location = body.locate({ start, end: start + subject.length + 3 });
    return { ...finding("this placeholder is never closed", `end it with \`}\`, ${OR_TEXT}`), location };
  }
  if (cause === "final-choice") return finding("the final stop cannot be a choice", "give it a number other than 0");
  if (cause === "empty-option") return finding("a choice cannot have an empty option", "remove it, or make it a space");
  if (cause === "malformed-choice")
    return finding("this choice does not end in `|}`", "write `${1|a,b|}`, with `\\|` for a bar in an option");
  if (cause !== "no-name" && cause !== "bad-separator") return undefined;

  const spaced = /^\$\{\s*(\d+)\s*(\}|:.*|\|(.*)\|\s*\})$/.exec(written);
  if (spaced) {
    const options = spaced[3]?.split(",").map((option) => option.trim());
    const text = `\${${spaced[1]}${options ? `|${options.join(",")}|}` : spaced[2]}`;
    const fix = body.fix(options ? "safe" : "unsafe", "Remove the spaces", { ...span, text });
    return { ...finding("a placeholder takes no space around its number", `write ${quoted(text)}`), fix };
  }
  // A shell has `${1#prefix}` and `${name-default}` of its own.
  if (body.isIn(SHELLS) && /^\$\{\w+[-#%^,+=?@]/.test(written)) return undefined;
  if (isStop) return finding(`${quoted(written)} is not a placeholder`, `write \`\${${subject}:default}\`, ${OR_TEXT}`);
  if (body.isDefined(subject) || /^\$\{\w+\|.*\|\}$/.test(written)) {
    return finding(
      `${quoted(written)} is neither a variable nor a choice`,
      `write \`\${NAME}\` or \`\${1|a,b|}\`, ${OR_TEXT}`,
    );
  }
  if (!/^\$\{([A-Za-z_]\w*([-\\]+[A-Za-z]\w+)+[:}]|:\w)/.test(written)) return undefined;
  return {
    ...finding(`${quoted(written)} is not a placeholder`, `start it with a number and a colon, ${OR_TEXT}`),
    confidence: "guess",
  };
}

function* missingDollar(body: BodyUnderLint, text: BodyNode): Iterable<Finding> {
  for (const { match, span } of body.find(
    /(?<![$\\])\{([1-9]\d?)(?::[A-Za-z_][^{}\n]*|\|[^{}\n]+\|)\}|(?<!\\)\$\(([1-9]\d?):[^()\n]+\)/g,
    text.span,
  )) {
    const number = Number(match[1] ?? match[2]);
    // Beside `{0}`, or as a short code in quotes, it belongs to a format string.
    const isFormat =
      /(?<!\$)\{0[:,}]/.test(body.source) ||
      (/^\{\d+:[A-Za-z]\d*\}$/.test(match[0]) && isQuoted(body.source, span.start));
    if (isFormat || body.stops.some(({ index }) => index === number)) continue;
    const fixed = match[1] ? `$${match[0]}` : `\${${match[0].slice(2, -1)}}`;
    yield {
      message: `${quoted(match[0])} looks like a placeholder, and is not one`,
      location: body.locate(span),
      note: AS_TEXT,
      help: `write ${quoted(fixed)}`,
      confidence: "guess",
      fix: body.fix("unsafe", "Make it a placeholder", { ...span, text: fixed }),
    };
  }
}

function isQuoted(source: string, offset: number): boolean {
  const line = source.slice(source.lastIndexOf("\n", offset) + 1, offset);
  return line.split('"').length % 2 === 0 || line.split("'").length % 2 === 0;
}

/** Stops that parse, but not as their author will have meant. */
function* misread(body: BodyUnderLint, field: FieldNode): Iterable<Finding> {
  if (field.kind !== "tabstop") return;
  const { start, end } = field.span;
  const guess = (span: FieldNode["span"], message: string, text: string): Finding => ({
    message,
    location: body.locate(span),
    help: `write ${quoted(text)}`,
    confidence: "guess",
    fix: body.fix("unsafe", `Write ${text}`, { ...span, text }),
  });

  const word =
    body.source[start + 1] === "{" ? undefined : /^:([A-Za-z_]\w*)(\}?)/.exec(body.source.slice(end, end + 100));
  if (word && body.stops.filter(({ index }) => index === field.index).length === 1) {
    // In `{$1:word}` and `${$1:word}`, the braces are there but the dollar sign is misplaced.
    const opener = word[2] ? (/\$?\{$/.exec(body.source.slice(Math.max(0, start - 2), start))?.[0] ?? "") : "";
    const span = { start: start - opener.length, end: end + (word[1]?.length ?? 0) + (opener ? 2 : 1) };
    const finding = guess(
      span,
      `${quoted(body.textAt(span))} looks like a default without its braces`,
      `\${${field.index}:${word[1]}}`,
    );
    yield { ...finding, note: `the stop is empty, and \`:${word[1]}\` is text` };
  }
  const options = /^\$\{\d+:(\|[^|]+,[^|]+\|)\}$/.exec(body.textAt(field.span))?.[1];
  if (options && !body.isIn(WITH_BARS)) {
    const finding = guess(field.span, "a choice takes no colon", `\${${field.index}${options}}`);
    yield { ...finding, note: "the whole list is inserted, as a default" };
  }
}

/** Braces are not balanced: the first bare `}` ends a default, and the one meant to end it is left over as text. */
function* closedEarly(
  body: BodyUnderLint,
  field: FieldNode,
  siblings: readonly BodyNode[],
  place: number,
): Iterable<Finding> {
  const textOf = (nodes: readonly BodyNode[]): string =>
    nodes.map((node) => (node.kind === "text" ? body.textAt(node.span) : "")).join("");
  const inside = textOf(field.children);
  if (inside.split("{").length <= inside.split("}").length) return;
  let depth = 0;
  const isLeftOver = [...textOf(siblings.slice(place + 1)).matchAll(/\\.|[{}]/g)].some(([brace]) => {
    depth += Number(brace === "{") - Number(brace === "}");
    return depth < 0;
  });
  if (!isLeftOver) return;
  const span = { start: field.span.end - 1, end: field.span.end };
  yield {
    message: "this brace ends the placeholder early",
    location: body.locate(span),
    note: `the default is only ${quoted(body.textAt({ start: field.children[0]?.span.start ?? 0, end: span.start }))}, so typing over it leaves the rest behind`,
    help: "write `\\}` for a brace inside a default",
    confidence: "guess",
    fix: body.fix("unsafe", "Escape the brace", { ...span, text: "\\}" }),
  };
}
