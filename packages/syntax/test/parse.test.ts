import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expandsBeyond, LimitError, parseBody, printBody } from "../src/index.ts";

const SEEDED = { seed: 1, numRuns: 3000 };
const withoutSpans = (nodes) =>
  JSON.parse(JSON.stringify(nodes, (key, value) => (/span/i.test(key) ? undefined : value)));

const tokens =
  "$ ${ } } : | , / / \\ \\\\ 1 2 0 01 a TM_FILENAME ( ) .* + - ? g upcase é ${1: ${2| |} ${1/ $1 \n".split(" ");
const soup = fc.array(fc.constantFrom(...tokens, " "), { maxLength: 24 }).map((parts) => parts.join(""));

describe("parsing", () => {
  test("each node knows the characters that it came from", () => {
    const source = "a\\$ ${1:x $NAME} ${2/(b)/$1/g}";
    const [text, stop, , transformed] = parseBody(source).nodes;
    const at = ({ start, end }) => source.slice(start, end);
    expect([text.span, stop.span, stop.children[1].span, transformed.transform.patternSpan].map(at)).toEqual([
      "a\\$ ",
      "${1:x $NAME}",
      "$NAME",
      "(b)",
    ]);
  });

  test.each([
    ["${1:open", "unclosed-default"],
    ["${ 1}", "no-name"],
    ["${1 }", "bad-separator"],
    ["${1|a,|}", "empty-option"],
    ["${1|a", "malformed-choice"],
    ["${0|a,b|}", "final-choice"],
    ["${1/a/b}", "unclosed-transform"],
    ["${1/(/b/}", "bad-pattern"],
    ["${1/a/b/q}", "bad-flags"],
  ])("%s is text, and remembered as %s", (source, cause) => {
    const { nodes, fallbacks } = parseBody(source);
    expect(nodes).toMatchObject([{ kind: "text", value: source }]);
    expect(fallbacks).toMatchObject([{ cause, span: { start: 0 } }]);
  });

  test("top-level spans cover any input without gap or overlap", () => {
    fc.assert(
      fc.property(fc.oneof(soup, fc.string({ unit: "binary" })), (source) => {
        expect(
          parseBody(source)
            .nodes.map(({ span }) => source.slice(span.start, span.end))
            .join(""),
        ).toBe(source);
      }),
      SEEDED,
    );
  });

  test.each([
    ["nesting", "${1:".repeat(5000)],
    ["reading again", "${1/a/b/".repeat(20_000)],
  ])("%s stops at a limit", (_what, source) => {
    expect(() => parseBody(source)).toThrow(LimitError);
  });

  test("a body that doubles at each stop is measured without being expanded", () => {
    const doubling = Array.from({ length: 60 }, (_, place) => `\${${place + 2}:$${place + 1}$${place + 1}}`).join("");
    expect(expandsBeyond(parseBody(`\${1:x}${doubling}`).nodes, 100_000, 200)).toBe(true);
    expect(expandsBeyond(parseBody("${1:abc} $1 $1").nodes, 100, 200)).toBe(false);
  });
});

describe("printing", () => {
  test("parsing what was printed gives the same tree", () => {
    fc.assert(
      fc.property(soup, (source) => {
        const { nodes } = parseBody(source);
        expect(withoutSpans(parseBody(printBody(nodes)).nodes)).toEqual(withoutSpans(nodes));
      }),
      SEEDED,
    );
  });

  test("nothing that is printed falls back to text, outside a format", () => {
    fc.assert(
      fc.property(soup, (source) => {
        expect(
          parseBody(printBody(parseBody(source).nodes)).fallbacks.filter(({ cause }) => cause !== "malformed-format"),
        ).toEqual([]);
      }),
      SEEDED,
    );
  });

  test.each([
    ["$(a) ${b.c}", "\\$(a) \\${b.c}"],
    ["${1}0", "${1}0"],
    ["$1$CURRENT_YEAR", "${1}${CURRENT_YEAR}"],
    ["${1:{a\\}}", "${1:{a\\}}"],
    ["\\begin", "\\\\begin"],
  ])("%s is written %s for stricter engines", (source, printed) => {
    expect(printBody(parseBody(source).nodes)).toBe(printed);
  });
});
