import fc from "fast-check";
import { getScalarValue, parseEvents } from "js-yaml";
import { expect, test } from "vitest";
import { LIMITS } from "../src/limits.ts";
import { usualEvents } from "../src/yaml/usual-events.ts";

/** `fast` only says how a value may be got, so the value stands in its place. */
const withValues = (text, events) =>
  events.map(({ fast, ...event }) =>
    fast === undefined ? event : { ...event, value: getScalarValue(text, { ...event, fast }) },
  );
const byLibrary = (text) => withValues(text, parseEvents(text, { maxDepth: LIMITS.nesting }));

const USUAL = `# a comment
languages: [c, 'a b', "d\\n", objective-c, c#] # another
none: []
snippets:

  'it''s': # why
    prefix: a#b  -c:d
    body: |
      x: y

      \t# é😀

  K:ACM:*:
    body: |2+
        x

    # between
    text: |-

     --- y
`;

test("a file of the usual shape is read as js-yaml reads it", () => {
  expect(withValues(USUAL, usualEvents(USUAL))).toEqual(byLibrary(USUAL));
});

test.each([
  ["a value on two lines", "a: b\n  c\n"],
  ["a list of lines", "a:\n  - b\n"],
  ["an anchor", "a: &x b\n"],
  ["an empty value", "a:\nb: c\n"],
  ["a second document", "a: b\n--- c: d\n"],
  ["Windows' line ends", "a: b\r\n"],
  ["deep nesting", `${Array.from({ length: 200 }, (_, at) => `${" ".repeat(at)}a:`).join("\n")} b\n`],
  ["a million quotes", `a: '${"''".repeat(1e6)}'\n`],
  ["a million words", `a:${" b".repeat(1e6)}\n`],
])("%s is left to js-yaml", (_kind, text) => {
  expect(usualEvents(text)).toBeUndefined();
});

const piece = fc.constantFrom(
  ..." \t\n\r:#-?'\"\\|>[]{},&*!%@`+2.aé\u00a0\u0085\u2028\ufeff\0😀",
  ...["\ud83d", ": ", " #", "\n  ", "\n    ", "\n      ", "  ", "---", "...", "''", "<<", "k: v\n", ": |\n", "\\n", ""],
);
const edit = fc.tuple(fc.nat(USUAL.length), fc.constantFrom(0, 0, 1, 1, 2, 5, 30), piece);
const edited = fc
  .array(edit, { minLength: 1, maxLength: 4 })
  .map((edits) => edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), USUAL));
const word = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(""));
const short = fc
  .tuple(
    fc.constantFrom("@: v", "k: @", "k@: v", "k: v@", "k: [@]", "k: [v@]", "k: |@\n  v", "k: |\n  v@", "k:\n @: v"),
    word,
  )
  .map(([frame, put]) => `${frame.replace("@", () => put)}\n`);

test.each([
  ["an edited file", edited],
  ["a short entry", short],
])("whatever it makes of %s, js-yaml makes the same", (_kind, texts) => {
  const numRuns = Number(process.env.PLAYS ?? 20_000);
  let taken = 0;
  const agrees = (text) => {
    const events = usualEvents(text);
    if (!events) return;
    taken++;
    expect(withValues(text, events)).toEqual(byLibrary(text));
  };
  fc.assert(fc.property(texts, agrees), { numRuns, seed: Number(process.env.SEED ?? 1) });
  expect(taken).toBeGreaterThan(numRuns / 10);
});
