import { unknownVariableStops } from "@snipsmith/editors";
import { editorThatSets, type Fix, isSlipFor, nearestName, type Remedy } from "@snipsmith/pack";
import { type FieldNode, type Span, VARIABLE_NAMES, type VariableNode } from "@snipsmith/syntax";
import { interpolates } from "../analysis/inner-braces.ts";
import { type BodyUnderLint, SHELLS } from "../body-under-lint.ts";
import type { Finding, Rule } from "../rule.ts";

/** Capitals that are a shell's or PHP's own, and no constant of a pack. */
const PROGRAM_NAMES =
  /^(_\w*|HOME|PATH|PWD|OLDPWD|USER|SHELL|IFS|E?UID|PPID|TERM|LANG|EDITOR|TMPDIR|HOSTNAME|OSTYPE|REPLY|OPT(ARG|IND)|LINENO|SECONDS|FUNCNAME|PIPESTATUS|GLOBALS|ENV|ARGV|NF|(BASH|XDG|GITHUB|CMAKE)_\w+)$/;

export const unknownVariable: Rule = {
  name: "unknown-variable",
  severity: "error",
  summary: "a `$name` or `${name}` that no editor and no `variables` key defines",
  explanation:
    "In a body, `$name` is a snippet variable, not your language's. An unknown one loses its dollar sign and becomes a last stop. " +
    "With a default it is just that text and only lacks a stop, which is a warning. " +
    "`$$name` and `$${1:$name}`, a dollar sign and a field, work, and are only remarked on.",
  wrong: [
    { yaml: "body: print($total);", at: ["$total"], fixed: "body: print(\\$total);" },
    {
      yaml: "body: class ${TM_FILE_NAME_BASE}",
      at: ["${TM_FILE_NAME_BASE}"],
      fixed: "body: class ${TM_FILENAME_BASE}",
    },
    { yaml: "body: limit ${count:10};", at: ["${count:10}"], fixed: "body: limit ${1:10};" },
    {
      yaml: "body: (c) ${COMPANY}",
      at: ["${COMPANY}"],
      readings: ["body: (c) \\${COMPANY}", "body: (c) ${1:COMPANY}"],
    },
  ],
  right: ["body: echo \\$HOME $CURRENT_YEAR", "variables: {COMPANY: Acme}\nbody: (c) $COMPANY"],
  *checkBody(body) {
    const unknown = body.fields
      .filter((field) => field.kind === "variable")
      .filter(({ name }) => !body.isDefined(name) && !editorThatSets(name));
    if (unknown.length === 0) return;
    const stops = unknownVariableStops(body.nodes);
    const isIdiom = (node: VariableNode): boolean =>
      stops.has(node) && withDollarBefore(body, node) !== undefined && !node.transform;
    const idioms = unknown.filter(isIdiom);
    const idiomNames = new Set(idioms.map(({ name }) => name));
    const reported = unknown.filter((node) => !(idiomNames.has(node.name) && stops.has(node)));
    const named = namedFields(body, reported);
    for (const node of reported) yield describe(body, node, stops.has(node), named);

    const [first] = idioms;
    if (!first) return;
    const edits = [...stops].map(([{ name, span }, number]) => ({ ...span, text: `\${${number}:${name}}` }));
    const isAlone =
      !body.mayLackStop && [...stops.keys()].every(({ name, transform }) => idiomNames.has(name) && !transform);
    yield {
      message: `\`${withDollarBefore(body, first)}\` is a dollar sign and a field, by way of an unknown variable`,
      location: body.locate(first.span),
      help: `write \`\\$\${1:${first.name}}\` to say so`,
      confidence: "remark",
      // Numbering some and not others would change the Tab order.
      fix: isAlone ? body.fix("safe", "Number the fields", ...edits) : undefined,
    };
  },
};

/** The text of `$$name` or `$${1:$name}`, where the variable is inserted right after a dollar sign. */
function withDollarBefore(body: BodyUnderLint, node: FieldNode): string | undefined {
  const { start, end } = node.span;
  if (body.source[start - 1] === "$") return body.textAt({ start: start - 1, end });
  const outer = body.fieldAround(start);
  return outer?.kind === "tabstop" && outer.children[0] === node ? withDollarBefore(body, outer) : undefined;
}

/** The variables that are fields with a name for a number, and the one fix that numbers them all. */
interface NamedFields {
  readonly nodes: ReadonlySet<VariableNode>;
  readonly fix: Fix;
}

function nameSpanOf(body: BodyUnderLint, { name, span }: VariableNode): Span {
  const start = span.start + (body.source[span.start + 1] === "{" ? 2 : 1);
  return { start, end: start + name.length };
}

/** The same name with the same default is a mirror, and so is the name alone. Another default is another field. */
function namedFields(body: BodyUnderLint, nodes: readonly VariableNode[]): NamedFields {
  const labelled = nodes.filter(
    (node) => node.children.length > 0 && !mayBeExpansion(body, node) && !slipFor(body, node.name),
  );
  const firstOf = new Map(labelled.toReversed().map((node) => [node.name, node]));
  const mirrors = nodes.filter(
    ({ name, children, span }) => children.length === 0 && firstOf.has(name) && body.source[span.start + 1] === "{",
  );
  const edits = [...labelled, ...mirrors].map((node) => {
    const source = node.children.length > 0 ? node : (firstOf.get(node.name) ?? node);
    return { ...nameSpanOf(body, node), text: String(body.freshNumber(body.textAt(source.span))) };
  });
  return { nodes: new Set([...labelled, ...mirrors]), fix: body.fix("unsafe", "Number the fields", ...edits) };
}

/** A shell has `${name:-x}` and `${name:0:3}`, and Spring `${PORT:8080}`. */
function mayBeExpansion(body: BodyUnderLint, { name, span }: VariableNode): boolean {
  const content = body.textAt(span).slice(name.length + 3);
  return (
    (body.isIn(SHELLS) ? /^[-=?+]/ : /^[-=?+]\D/).test(content) ||
    (body.isIn(/^(shellscript|makefile)$/) && /^\d+(:-?\d+)?\}|^\.\w+=/.test(content)) ||
    (body.isIn(/^powershell$/) && /^(env|global|script)$/i.test(name)) ||
    (body.isIn(/^(yaml|(java-)?properties)$/) && /^[A-Z\d_]+$/.test(name) && /^\S/.test(content)) ||
    body.before(span.start).endsWith('@Value("')
  );
}

/** The variable that a name is evidently a slip for. `$random` and `$UID` are a program's own. */
function slipFor(body: BodyUnderLint, name: string): { meant: string; isCertain: boolean } | undefined {
  const letters = (text: string): string => text.toUpperCase().replaceAll("_", "");
  const isOurs = /[A-Z]{2}|^tm_/.test(name);
  const same = VARIABLE_NAMES.find(
    (known) => isOurs && /^(TM|CURRENT)_/.test(known) && letters(known) === letters(name),
  );
  if (same) return { meant: same, isCertain: true };
  const known = [...VARIABLE_NAMES, ...body.snippet.variables.keys()];
  const [meant, other] = known.filter((each) => isSlipFor(name, each) || (each === `TM_${name}` && name.includes("_")));
  return meant === undefined || other !== undefined || PROGRAM_NAMES.test(name)
    ? undefined
    : { meant, isCertain: false };
}

function describe(body: BodyUnderLint, node: VariableNode, becomesStop: boolean, named: NamedFields): Finding {
  const { name, span, children } = node;
  const isNamed = named.nodes.has(node);
  const help = `write a number in place of \`${name}\` for a field, or define it under \`variables:\` for a constant`;
  return {
    message: `\`$${name}\` is not a snippet variable`,
    location: body.locate(span),
    note:
      children.length > 0
        ? "its default is inserted as plain text, with no stop"
        : becomesStop
          ? `editors drop the \`$\` and make \`${name}\` a stop after all the others`
          : "editors insert nothing for it",
    ...(isNamed ? { help, fix: named.fix } : remedy(body, node)),
    confidence: children.length > 0 && !isShellDefault(body, node) && !slipFor(body, name) ? "guess" : undefined,
  };
}

function isShellDefault(body: BodyUnderLint, { name, span }: VariableNode): boolean {
  const content = body.textAt(span).slice(name.length + 3);
  return body.isIn(SHELLS)
    ? /^[-=?+](?![\s\d])/.test(content) || (/^-\d/.test(content) && /^[A-Z_]+$/.test(name))
    : /^[-=?+][^\s\d]/.test(content);
}

function remedy(body: BodyUnderLint, node: VariableNode): Remedy {
  const { name, span, children, transform } = node;
  const rename = (to: string, safety: Fix["safety"] = "unsafe"): Fix =>
    body.fix(safety, `Use $${to}`, { ...nameSpanOf(body, node), text: to });
  const slip = slipFor(body, name);
  if (slip)
    return { help: `did you mean \`$${slip.meant}\`?`, fix: rename(slip.meant, slip.isCertain ? "safe" : "unsafe") };

  const isBraced = body.source[span.start + 1] === "{";
  const asText = body.escaping("Escape the dollar sign", span);
  const both = `write \`\\${isBraced ? `\${${name}}` : `$${name}`}\` for a dollar sign, or \`\${1:${name}}\` for a field`;
  const isConstant = /^[A-Z][A-Z\d_]+$/.test(name);
  const candidates = isConstant || /^tm_/.test(name) ? VARIABLE_NAMES : [];
  const near = nearestName(name, [...candidates, ...body.snippet.variables.keys()]);
  const mayBeOurs = isConstant || near !== undefined;
  if (isProgramsOwn(body, node) || (!mayBeOurs && (!isBraced || isInTemplate(body, node)) && children.length === 0))
    return { help: both, fix: asText };

  const number = body.freshNumber(children.length > 0 ? body.textAt(span) : name);
  const edit =
    children.length > 0 || transform
      ? { ...nameSpanOf(body, node), text: String(number) }
      : { ...span, text: `\${${number}:${name}}` };
  const help = isConstant || isBraced ? `define it under \`variables:\` for a constant, ${both}` : both;
  return {
    help: near === undefined ? help : `did you mean \`$${near}\`? If not, ${help}`,
    alternatives: [
      ...(near === undefined ? [] : [rename(near)]),
      asText,
      body.fix("unsafe", `Make it stop ${number}`, edit),
    ],
  };
}

/** The body assigns it or escapes it elsewhere, or it is one that every script has. */
function isProgramsOwn(body: BodyUnderLint, node: VariableNode): boolean {
  const { name, children, transform } = node;
  if (children.length > 0) return isShellDefault(body, node);
  if (transform) return body.isIn(SHELLS) && !/\$\{?\d/.test(body.textAt(transform.formatSpan));
  const isUsed = new RegExp(
    `\\\\\\$\\{?${name}\\b|(?<![\\w$])(${name}=|(for|read|local|export|ARG|ENV) +(-\\w+ +)*${name}\\b)`,
  );
  const hasDollarNames =
    body.snippet.languages.length === 0 || body.isIn(/^(php|perl|awk)$/) || interpolates(body, node.span.start);
  return hasDollarNames && (PROGRAM_NAMES.test(name) || isUsed.test(body.source));
}

/** In a shell, `${name}` stands as often for a field as for a variable. */
function isInTemplate(body: BodyUnderLint, { span }: VariableNode): boolean {
  return interpolates(body, span.start) && !body.isIn(SHELLS) && !body.isIn(/^(terraform|hcl|nix|cmake)$/);
}
