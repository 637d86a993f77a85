import { EDITORS, escapeMarkup } from "@snipsmith/editors";
import type { TestResult } from "@snipsmith/golden";
import { type Diagnostic, listed, positionAt, quoted } from "@snipsmith/pack";
import { createColors } from "picocolors";
import { annotation, diagnosticAnnotation, diagnosticAsJson, fullMessage } from "../../reporting/machine.ts";
import { prettyDiagnostic, shownPlace } from "../../reporting/pretty.ts";
import { json, shownPath, visible } from "../../reporting/text.ts";
import { type Paint, paint } from "../../system/terminal.ts";
import { lineDiff } from "./line-diff.ts";

export interface Outcome {
  readonly results: readonly TestResult[];
  readonly diagnostics: readonly Diagnostic[];
  /** The command that accepts the golden changes. */
  readonly acceptCommand: string;
}

/** A first run has no golden file at all, and a diff for each snippet would bury everything else. */
const MISSING_SHOWN = 10;

const PLAIN = createColors(false);

/** One failure that is the same in several editors is told once. */
function failures(results: readonly TestResult[]): { result: TestResult; title: string }[] {
  const groups = new Map<string, TestResult[]>();
  for (const result of results.filter(({ status }) => status !== "pass")) {
    const { location, snippet, name, message, expected, actual } = result;
    const key = JSON.stringify([location.file.path, location.start, snippet, name, message, expected, actual]);
    groups.set(key, [...(groups.get(key) ?? []), result]);
  }
  return [...groups.values()].flatMap((group) => {
    const editors = listed(group.map(({ editor }) => EDITORS[editor].title));
    return group
      .slice(0, 1)
      .map((result) => ({ result, title: `${quoted(result.snippet)} (${result.name}) in ${editors}` }));
  });
}

function details(
  { kind, message, expected = "", actual = "", fault }: TestResult,
  acceptCommand: string,
  colours: Paint,
): string[] {
  if (fault) return [fullMessage(fault)];
  const accept = kind === "golden" ? [`if this is right, accept it with: ${acceptCommand}`] : [];
  return [`${message} (- expected, + actual)`, ...lineDiff(expected, actual, colours), ...accept];
}

function pretty({ results, diagnostics, acceptCommand }: Outcome): string {
  let missing = 0;
  const reports = failures(results).flatMap(({ result, title }) => {
    if (result.status === "missing" && ++missing > MISSING_SHOWN) return [];
    const heading = `${paint.red(paint.bold(result.status === "missing" ? "MISSING" : "FAIL"))} ${visible(title)}`;
    if (result.fault) return [`${heading}\n${prettyDiagnostic(result.fault, paint)}`];
    return [[heading, paint.dim(shownPlace(result.location)), ...details(result, acceptCommand, paint)].join("\n  ")];
  });
  const more = missing > MISSING_SHOWN ? [`…and ${missing - MISSING_SHOWN} more without a golden entry.`] : [];
  return [...diagnostics.map((each) => prettyDiagnostic(each, paint)), ...reports, ...more]
    .map((report) => `${report}\n`)
    .join("\n");
}

function github({ results, diagnostics, acceptCommand }: Outcome): string {
  const failed = failures(results).map(({ result, title }) => {
    // A test spans lines, and its first is enough to find it.
    const location = { ...result.location, end: result.kind === "test" ? result.location.start : result.location.end };
    return annotation("error", location, title, details(result, acceptCommand, PLAIN).join("\n"));
  });
  return [...diagnostics.map(diagnosticAnnotation), ...failed].join("\n");
}

function asJson({ results, diagnostics }: Outcome): string {
  const faults = new Set(results.flatMap(({ fault }) => fault ?? []));
  return json({
    results: results.map(({ snippet, location, kind, name, editor, status, message, expected, actual }) => ({
      snippet,
      file: shownPath(location.file.path),
      line: positionAt(location.file, location.start).line,
      kind,
      name,
      editor,
      status,
      message,
      ...(status === "pass" ? {} : { expected: expected ?? "", actual: actual ?? "" }),
    })),
    diagnostics: [...diagnostics, ...faults].map(diagnosticAsJson),
  });
}

function junit({ results, diagnostics, acceptCommand }: Outcome): string {
  const attribute = (text: string): string => escapeMarkup(text).replaceAll("\n", "&#10;").replaceAll("\t", "&#9;");
  const suites = new Map<string, { cases: string[]; failures: number; errors: number }>();
  const add = (
    { file, start }: TestResult["location"],
    name: string,
    problem?: { tag: "failure" | "error"; message: string; text: string },
  ): void => {
    const path = attribute(shownPath(file.path));
    const suite = suites.get(path) ?? { cases: [], failures: 0, errors: 0 };
    suites.set(path, suite);
    const opening = `    <testcase classname="${path}" name="${attribute(name)}" file="${path}" line="${positionAt(file, start).line}"`;
    if (problem) suite[problem.tag === "error" ? "errors" : "failures"]++;
    const inner =
      problem &&
      `<${problem.tag} message="${attribute(problem.message)}">${escapeMarkup(problem.text)}</${problem.tag}>`;
    suite.cases.push(inner ? `${opening}>\n      ${inner}\n    </testcase>` : `${opening}/>`);
  };
  for (const each of diagnostics)
    add(each.location, each.rule, { tag: "error", message: each.message, text: fullMessage(each) });
  for (const result of results) {
    const text = result.status === "pass" ? undefined : details(result, acceptCommand, PLAIN).join("\n");
    add(
      result.location,
      `${result.snippet} (${result.name}) in ${result.editor}`,
      text === undefined ? undefined : { tag: "failure", message: result.message ?? "", text },
    );
  }
  const counts = (list: readonly { cases: string[]; failures: number; errors: number }[]): string => {
    const sum = (of: (suite: (typeof list)[number]) => number): number =>
      list.reduce((total, suite) => total + of(suite), 0);
    return `tests="${sum(({ cases }) => cases.length)}" failures="${sum((suite) => suite.failures)}" errors="${sum(({ errors }) => errors)}"`;
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="snipsmith" ${counts([...suites.values()])}>`,
    ...[...suites].map(
      ([path, suite]) => `  <testsuite name="${path}" ${counts([suite])}>\n${suite.cases.join("\n")}\n  </testsuite>`,
    ),
    "</testsuites>",
  ].join("\n");
}

export const FORMATS = { pretty, github, json: asJson, junit };
