import { packWith } from "@snipsmith/pack/testing";
import { expect, test } from "vitest";
import { lower as lowerForHelix } from "../src/helix/lower/index.ts";
import { model, newerModel } from "../src/helix/model/index.ts";
import { BLANK_INSERTION, fillStops } from "../src/index.ts";

function served(keys) {
  const pack = packWith(typeof keys === "string" ? { body: keys } : keys);
  return lowerForHelix(pack.snippets[0], pack, true);
}

/** `«…»` is the selection. */
function inserted(keys, marked = "«»", build = model) {
  const selection = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  const insertion = { ...BLANK_INSERTION, document: marked.replace(/[«»]/g, ""), selection };
  return build(served(keys).variants[0].body)(insertion);
}

const many = (count) => `|${Array.from({ length: count }, (_, option) => option)}|`;

test.each([
  ["let ${1:name}", undefined],
  ["${1:a} set${1/(.*)/${1:/capitalize}/};", undefined],
  ["${1|a,b|} ${2|c,d|} ${TM_FILENAME_BASE/a/b/} $TM_SELECTED_TEXT", undefined],
  ["while (${1:a} < ${2:b}) ${0:code};", undefined],
  ["while (${1:(${2:a} < ${3:b})}) ${0:code};", "the development build"],
  ["f(${2:(${1:a})});", undefined],
  [`\${1${many(8)}} \${2${many(8)}};`, undefined],
  [`\${1${many(8)}} \${2${many(9)}};`, "some options cannot be picked"],
  ["$CLIPBOARD", "cannot read the clipboard"],
  ["${1/(.*)/${1:/upcase}/} = ${1:name}", "touches or holds"],
  ["${1/a/b/};", "only ever transformed"],
  [
    { prefix: "#a-b", body: "a", include: "*.go", when: { lineStart: true }, separator: ",", expandOn: "space" },
    undefined,
  ],
  [{ body: "a $1;", expandOn: "space" }, "does not expand on Space"],
  [{ body: "a", keys: "ctrl+k" }, "cannot bind a key"],
])("with its server, Helix loses of %j: %s", (keys, reason) => {
  expect(served(keys).reasons).toEqual(reason ? [expect.stringContaining(reason)] : []);
});

test.each([
  ["${1:a} set${1/(.*)/${1:/capitalize}/};", "«»", ["count", "x"], "count setCount;x"],
  ["${1:a} ${2:get${1/(.*)/${1:/upcase}/}} $2 ${2/(.*)/<$1>/};", "«»", ["b"], "b getB getB <getB>;"],
  ["${1:a} ${2:get${1/(.*)/${1:/upcase}/}} ${1/(.*)/<$1>/};", "«»", ["b", "c"], "b c <b>;"],
  ["f(${1:a}) {\n\t${1/(\\w+),?/$1;\n\t/g}\n}", "\t«»", ["x,y"], "\tf(x,y) {\n\t    x;\n        y;\n        \n\t}"],
  ["${1:😀} ${1/^./x/};", "«»", ["😀a"], "😀a x\ufffda;"],
  ["${1/(.*)/<$1>/}.$1", "\t«»\nend", ["ab"], "\t<ab>.ab\nend"],
  ["f($1${1/(.+)/, /}z)", "«»", ["abc"], "f(abc, z)"],
  ["f($1${1/(.+)/, /}z)", "«»", ["azz"], "f(azz, z)"],
  ["$1 ${1/(a)?.*/$1/}${1/^.(.*)/$1/};", "«»", ["abc"], "abc abc;"],
  ["${1:a} ${2:f(${3:y}, ${1/(.*)/<$1>/})} $2;", "«»", ["bc", undefined, "z"], "bc f(z, <bc>) f(z, <bc>);"],
  ["let ${1:name}", "{\r\n    «»\r\n}", ["x", ";"], "{\r\n    let x;\r\n}"],
  ["let ${1:name}", "(«»)", ["x", ";"], "(let x;)"],
  ["if (${1:c}) {\n\t$SELECTION\n}", "    «a\n    b»\n", ["x"], "    if (x) {\n        a\n        b\n    }\n"],
  ["(${SELECTION:none})", "«a»", [], "(none)"],
])("%j in %j, filled with %j", (body, marked, values, text) => {
  const session = inserted(body, marked);
  fillStops(session, values, true);
  expect(session.text).toBe(text);
});

test("choosing an option picks its item, and keeps what was typed", () => {
  const session = inserted("${1:a} ${2|x,y|} ${2/(.*)/${1:/upcase}/} ${3:c};");
  for (const step of [{ type: "b" }, "tab", { choose: 1 }, { type: "d" }]) session.press(step);
  expect(session.text).toBe("b y Y d;");
});

test("copies catch up with a typist who has already moved on, and then stay", () => {
  const session = inserted("${1:a} ${1/(.*)/${1:/upcase}/};");
  for (const step of [{ type: "bc" }, "tab", { type: "!" }]) session.pressAhead(step);
  expect(session.text).toBe("bc A;!");
  session.settle();
  expect(session.text).toBe("bc BC;!");
});

test("a character that comes back beside a field, as by an undo, is not taken into it", () => {
  const session = inserted("(${2:ab}${1:c}) ${1/(.*)/<$1>/};", "«»");
  for (const step of ["backspace", { type: "b" }]) session.press(step);
  expect(session.text).toBe("(abc) <c>;");
});

test.each([
  ["other text joins the field", "ab", "x\n\tabc <abc>\n"],
  ["the same text stays out of it", "\tb", "x\n\t\tbc <bc>\n"],
])("after a Backspace out of the snippet %s, whenever the server answers", (_title, typed, text) => {
  const steps = ["backspace", ...[...typed].map((type) => ({ type }))];
  for (const answered of steps.keys()) {
    const session = inserted("${1:c} ${1/(.*)/<$1>/}", "x\n\t\t«»\n");
    session.acceptAhead();
    for (const [place, step] of steps.entries()) {
      if (place === answered) session.settle();
      session.pressAhead(step);
    }
    session.settle();
    expect(session.text).toBe(text);
  }
});

test("a copy behind the place where the user was typing catches up after an edit elsewhere", () => {
  const session = inserted("$1${1/(.+)/<$1>/};\n\t");
  for (const step of [{ type: "a" }, "tab", "backspace", "backspace"]) session.pressAhead(step);
  session.settle();
  expect(session.text).toBe("a<a>;");
});

test("no stop in a mirror that the server rewrites ends before it starts, which crashes the newer Helix", () => {
  const session = inserted("${1:a} ${2:f(${1/(.*)/<$1/}, ${3:y}, ${1/(.*)/$1>/})} $2;", "«»", newerModel);
  session.press({ type: "b" });
  expect(session.text).toBe("b f(<b, y, b>) f(<b, y, b>);");
  expect(session.stops().flatMap(({ ranges }) => ranges.filter(({ start, end }) => start > end))).toEqual([]);
});

test.each([
  ["a stop whose default is gone", "(${1:a${2:b}} ${3:c});", "x→y", "(x y);", "(xy c);"],
  ["text typed at the start of a nested stop", "(${1:a} ${3:${2:b}c});", "→x→y", "(a y);", "(a xy);"],
  ["an indent", "a ${1:b};", "⇤", "a     b;", "a   b;"],
])("the two builds differ on %s", (_title, body, keys, stable, newer) => {
  const steps = [...keys].map((type) => ({ "→": "tab", "⇤": "shiftTab" })[type] ?? { type });
  const texts = [model, newerModel].map((build) => {
    const session = inserted(body, "«»", build);
    for (const step of steps) session.press(step);
    return session.text;
  });
  expect(texts).toEqual([stable, newer]);
});

test("copies that feed each other stay as they are, while another follows", () => {
  const session = inserted("(${1:a ${2/(.*)/$1$1/}.}) (${2:b ${1/(.*)/$1$1/}.}) ${1/(.).*/$1/};");
  const { text } = session;
  for (const step of ["backspace", { type: "xy" }]) session.press(step);
  expect(session.text).toBe(`xy${text.slice(1, -2)}x;`);
});
