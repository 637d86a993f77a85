import { printBody } from "@snipsmith/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeSource, encodeSource } from "../src/index.ts";
import { load, packOf } from "./memory-pack.ts";

const CLEAN = "snippets:\n  café:\n    prefix: [a, b]\n    body: |\n      é ${1:😀}\n        two\n";
const summary = ({ snippets }) =>
  snippets.map(({ id, prefixes, body }) => [id, prefixes.map(({ value }) => value), printBody(body.nodes)]);
const utf16 = (text) => Buffer.from(text, "utf16le");

const VARIANTS = {
  "a byte-order mark": `\ufeff${CLEAN}`,
  "UTF-16LE": utf16(`\ufeff${CLEAN}`),
  "UTF-16BE": utf16(`\ufeff${CLEAN}`).swap16(),
  "UTF-16 without a mark": utf16(CLEAN),
  CRLF: CLEAN.replaceAll("\n", "\r\n"),
  "no final line break": CLEAN.trimEnd(),
  "document markers": `%YAML 1.2\n---\n${CLEAN}...\n`,
  "merge keys":
    'snippets:\n  café:\n    <<: [{prefix: [a, b]}, {prefix: c, body: lost}]\n    body: "é ${1:😀}\\n  two"\n',
};

test.each(Object.entries(VARIANTS))(
  "a file with %s reads the same, and is written back as it was",
  (_name, content) => {
    expect(summary(packOf({ "snippets/a.yaml": content }))).toEqual(summary(packOf(CLEAN)));
    expect(Buffer.from(encodeSource(decodeSource("a", Buffer.from(content))))).toEqual(Buffer.from(content));
  },
);

test.each(["a.yml", "A.YAML", "sub folder/é.Yml"])("the name %s is found", (name) => {
  expect(summary(packOf({ [`snippets/${name}`]: CLEAN }))).toEqual(summary(packOf(CLEAN)));
});

test("one anchor can be used hundreds of times", () => {
  const uses = Array.from({ length: 500 }, (_, place) => `  s${place}: {<<: *base, prefix: p${place}}\n`);
  expect(packOf(`snippets:\n  base: &base {prefix: b, body: x}\n${uses.join("")}`).snippets).toHaveLength(501);
});

test("a legacy code page is refused by name, at the first character that shows it", () => {
  const [fault] = load({ "snippets/a.yaml": Buffer.from(CLEAN, "latin1") }).diagnostics;
  expect(fault).toMatchObject({
    message: expect.stringContaining("Windows-1252"),
    location: { start: CLEAN.indexOf("é") },
  });
});

test("no input makes the loader throw", () => {
  const words =
    "snippets: prefix: body: tests: matrix: variables: lint: keys: steps: fill: expect: <<: - ? a 1 ~ [ ] { } , &a *a !t | > ' \" # --- $1".split(
      " ",
    );
  const soup = fc
    .array(fc.constantFrom(...words, " ", " ", "\n", "\n  ", "\n    ", "\t"), { maxLength: 30 })
    .map((parts) => parts.join(" "));
  const damaged = fc
    .tuple(fc.nat(CLEAN.length), fc.nat(8), soup)
    .map(([at, cut, text]) => CLEAN.slice(0, at) + text.slice(0, 20) + CLEAN.slice(at + cut));
  fc.assert(
    fc.property(
      fc.oneof(soup, damaged, fc.uint8Array()),
      fc.constantFrom("snippets/a.yaml", "pack.yaml"),
      (content, name) => {
        const { pack, diagnostics } = load({ [name]: content });
        expect(diagnostics.length + (pack?.snippets.length ?? 0)).toBeGreaterThan(0);
      },
    ),
    { seed: 1, numRuns: 5000 },
  );
});
