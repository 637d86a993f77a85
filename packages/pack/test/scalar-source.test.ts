import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { applyEdits, editScalar, locateIn, readYaml, scalarAt, sourceFile } from "../src/index.ts";
import { textAt } from "./memory-pack.ts";

const scalarIn = (yaml) => scalarAt(readYaml(sourceFile("a.yaml", yaml), []), "body");

test.each([
  "body: a $X b",
  "body: a\n  b\n\n  $X",
  "body: 'it''s ''$X'''",
  'body: "\\t\\"\\u00e9\\U0001F600\\x41 $X"',
  'body: "a\\\n    b\n  $X"',
  "body: |\n    a\n\n      $X\n",
  "body: |2+ # $X\n     a\n  $X\n\n",
  "body: >-\n  a\n  b\n\n    c\n  $X\n",
  "body: |\r\n  😀\r\n  $X\r\n",
  "{body: &a a $X}",
])("a place in %j maps to its characters", (yaml) => {
  const scalar = scalarIn(yaml);
  const start = scalar.value.indexOf("$X");
  const location = locateIn(scalar, { start, end: start + 2 });
  expect([textAt(location), location.start]).toEqual(["$X", yaml.lastIndexOf("$X")]);
});

test("an edit of the value, in any style, gives a file with the edited value", () => {
  const part = fc.constantFrom(
    "word",
    " ",
    "  ",
    "\n",
    "\n\n",
    "'",
    '"',
    "\\",
    "é",
    "😀",
    "\t",
    ": ",
    "#",
    "a long run of words to fold",
  );
  const text = fc.array(part, { maxLength: 8 }).map((parts) => parts.join(""));
  const style = fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_LITERAL", "BLOCK_FOLDED");
  fc.assert(
    fc.property(
      text,
      text,
      style,
      fc.boolean(),
      fc.constantFrom("\\$x", "${1:a: b}", "{'\"", " #"),
      (before, after, defaultStringType, isCrlf, replacement) => {
        const written = stringify(
          { body: `<${before}@${after}>` },
          { defaultStringType, defaultKeyType: "PLAIN", lineWidth: 30 },
        );
        const yaml = isCrlf ? written.replaceAll("\n", "\r\n") : written;
        const scalar = scalarIn(yaml);
        const start = scalar.value.indexOf("@");
        // White space next to a line break is the one thing that folding does not keep.
        fc.pre(!(replacement.startsWith(" ") && /\n\s*@/.test(yaml)));
        const edits = [{ start, end: start + 1, text: replacement }];
        expect(scalarIn(applyEdits(yaml, editScalar(scalar, edits))).value).toBe(applyEdits(scalar.value, edits));
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
});
