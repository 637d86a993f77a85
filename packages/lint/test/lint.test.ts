import { BLANK_INSERTION, EDITORS, fillStops, lower } from "@snipsmith/editors";
import { encodeSource, loadPack } from "@snipsmith/pack";
import { diskOf, packOf, packWith, ROOT, textAt } from "@snipsmith/pack/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fixPacks, lintPacks } from "../src/index.ts";
import verdicts from "./recordings/verdicts.json" with { type: "json" };

const problems = (...packs) => lintPacks(packs).filter(({ severity }) => severity !== "info");
const fix = (content, isWanted = () => true) =>
  fixPacks(diskOf({ "snippets/a.yaml": content }), (disk) => [loadPack(disk, ROOT)], isWanted);

test("another spelling of a listed language does no harm, and is only remarked on", () => {
  const pack = packOf("languages: [nunjucks, njk]\nsnippets: {a: {prefix: a, body: x}}");
  const reports = lintPacks([pack]).filter(({ rule }) => rule === "unknown-language");
  expect(reports.map(({ severity }) => severity)).toEqual(["info"]);
});

test.each(verdicts)("$body: $why", ({ body, language, rule }) => {
  const fired = problems(packWith({ body, languages: language })).map((diagnostic) => diagnostic.rule);
  expect(fired).toEqual(rule === null ? [] : expect.arrayContaining([rule]));
});

describe("settings", () => {
  test("the nearest `lint` key sets the severity", () => {
    const pack = packOf({
      "pack.yaml": "{format: 1, name: x, lint: {unknown-variable: off}}",
      "snippets/a.yaml": "snippets: {a: {prefix: a, body: $a}}",
      "snippets/b.yaml":
        "lint: {unknown-variable: warning}\nsnippets: {b: {prefix: b, body: $b}, c: {prefix: c, body: $c, lint: {unknown-variable: error}}}",
    });
    expect(problems(pack).map(({ snippet, severity }) => `${snippet} ${severity}`)).toEqual(["b warning", "c error"]);
  });

  test("an unknown rule is an error that suggests the near one", () => {
    expect(problems(packWith({ body: "x", lint: { "tabstop-gaps": "error" } }))).toMatchObject([
      { severity: "error", help: "did you mean `tabstop-gap`?" },
    ]);
  });
});

test("a collision across packs shows every place, and says whether the bodies are the same", () => {
  const [report] = problems(
    packWith({ body: "x" }),
    packOf("snippets: {b: {prefix: demo, body: x}, c: {prefix: [c, demo], body: x}}"),
  );
  expect([report.location, ...report.related.map(({ location }) => location)].map(textAt)).toEqual([
    "demo",
    "demo",
    "demo",
  ]);
  expect(report.note).toContain("the same");
});

test("a fault in a matrix is reported once", () => {
  expect(problems(packWith({ matrix: { A: [1, 2, 3] }, prefix: "p$A", body: "$oops $A" }))).toHaveLength(1);
});

describe("fixes", () => {
  test("leave comments, quoting, line ends and encoding alone", () => {
    const yaml = (body) =>
      `\ufeff# é\r\nsnippets:\r\n  a:   # why\r\n    prefix: "a"\r\n    body: |\r\n      it's\r\n        ${body}\r\n`;
    const { files } = fix(Buffer.from(yaml("$total"), "utf16le"));
    expect(Buffer.from(encodeSource(files[0]))).toEqual(Buffer.from(yaml("\\$total"), "utf16le"));
  });

  test("quote a plain value that could not hold them", () => {
    expect(fix("snippets: {a: {prefix: a, body: f($1:ms)}}").files[0].text).toBe(
      "snippets: {a: {prefix: a, body: 'f(${1:ms})'}}",
    );
  });

  const parts = [
    "$a",
    "$$b",
    "${c:1}",
    "${1:x}",
    "${1:y}",
    "$2:w",
    "{3:v}",
    "${4 | a, b |}",
    "${1:{",
    "}",
    "\\{",
    "\\}",
    "${1/(a)/$2/}",
    "${1/a/b}",
    " ",
    "'",
    "$1",
    "${",
    "|",
  ];
  const body = fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 7 }).map((each) => each.join(""));
  const inStyle = [
    (text) => JSON.stringify(text),
    (text) => `'${text.replaceAll("'", "''")}'`,
    (text) => `|\n      x ${text}`,
  ];

  test("settle, and leave a file that loads", () => {
    fc.assert(
      fc.property(body, fc.constantFrom(...inStyle), (text, style) => {
        const yaml = `snippets:\n  a:\n    prefix: a\n    body: ${style(text)}\n`;
        const { files, loaded } = fix(yaml);
        expect(loaded[0].diagnostics).toEqual([]);
        expect(fix(files[0]?.text ?? yaml).files).toEqual([]);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test.each(["$$name = $$other + $name", "$${1:$name} = $2", "${1:$TM_FILENAME_BASE} ${1:first}1"])(
    "a safe one keeps what %s does",
    (text) => {
      const played = (pack) => {
        const session = EDITORS.vscode.model(lower(pack, pack.snippets[0], "vscode").variants[0].body)(BLANK_INSERTION);
        fillStops(session, [undefined, "second"], true);
        return session.text;
      };
      const yaml = JSON.stringify({ snippets: { a: { prefix: "a", body: text } } });
      const { files, loaded } = fix(yaml, ({ fix: { safety } }) => safety === "safe");
      expect(files).toHaveLength(1);
      expect(played(loaded[0].pack)).toBe(played(packOf(yaml)));
    },
  );
});

test("one rule reports at most 500 places in one body", () => {
  expect(problems(packWith({ body: "$total ".repeat(600) }))).toHaveLength(500);
});
