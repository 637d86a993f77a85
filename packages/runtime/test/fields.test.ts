import { BLANK_INSERTION, fillStops, referenceModel } from "@snipsmith/engine";
import { applyEdits } from "@snipsmith/syntax";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  fieldsOfSession,
  followFields,
  layoutAt,
  linkStops,
  mapFields,
  renameField,
  stopsOfInserted,
} from "../src/index.ts";

const UPPER = "${1/(.*)/${1:/upcase}/}";

/** A document with the body inserted and tabbed through, whose copies follow each change. */
function documentWith(body, { values = [], site = {} } = {}) {
  const insertion = { ...BLANK_INSERTION, ...site };
  const session = referenceModel({ text: body })(insertion);
  if (values) fillStops(session, values, false);
  return {
    text: session.text,
    fields: fieldsOfSession(session, insertion),
    change(edits, cause = "editing") {
      this.fields = mapFields(this.fields, edits, cause);
      for (let next = edits; next.length > 0; ) {
        this.text = applyEdits(this.text, next);
        ({ edits: next, fields: this.fields } = followFields(this.fields, this.text));
      }
      return this.text;
    },
    replace(start, end, text, cause) {
      return this.change([{ start, end, text }], cause);
    },
    type(at, typed, cause) {
      for (const [place, text] of [...typed].entries()) this.replace(at + place, at + place, text, cause);
      return this.text;
    },
  };
}

describe("copies follow their field", () => {
  test("at its edges and inside it, after edits elsewhere", () => {
    const document = documentWith(`class \${1:Name} { $1 ${UPPER} }`);
    document.replace(0, 0, "// a\n");
    expect(document.type(15, "s")).toBe("// a\nclass Names { Names NAMES }");
    expect(document.type(11, "My")).toBe("// a\nclass MyNames { MyNames MYNAMES }");
    expect(document.replace(13, 17, "Cat")).toBe("// a\nclass MyCats { MyCats MYCATS }");
  });

  test("through being emptied and typed again", () => {
    const document = documentWith(`(\${1:ab}) [$1] [${UPPER}]`);
    expect(document.replace(1, 3, "")).toBe("() [] []");
    expect(document.type(1, "xy")).toBe("(xy) [xy] [XY]");
  });

  test.each([
    [`\${1:a}${UPPER};`, "xyXY;"],
    [`${UPPER}\${1:a};`, "XYxy;"],
  ])("where they touch it: %s", (body, expected) => {
    const document = documentWith(body, { values: null });
    const source = () => document.fields[0].source;
    document.replace(source().start, source().end, "", "typing");
    for (const text of "xy") document.replace(source().end, source().end, text, "typing");
    expect(document.text).toBe(expected);
  });

  test("in their own order, where two are empty side by side", () => {
    const document = documentWith("($1) ${1/(a)?.*/$1/}${1/^.(.*)/$1/};");
    expect(document.type(1, "abc")).toBe("(abc) abc;");
  });

  test("with later lines indented and ended as the document's are", () => {
    const site = { document: "x\r\n  ", selection: { start: 5, end: 5 }, tabSize: 2 };
    const document = documentWith("f(${1:a}) {${1/(\\w+)[, ]*/\n\t$1;/g}\n}", { site });
    expect(document.type(8, ", b")).toBe("x\r\n  f(a, b) {\r\n    a;\r\n    b;\r\n  }");
  });

  test("from one field into the next", () => {
    const document = documentWith("${1:a} ${2:<$1>} $2");
    expect(renameField(document, document.fields[0], "bc").text).toBe("bc <bc> <bc>");
  });
});

describe("what is typed at an edge", () => {
  test("stays outside a name if it is white space, but joins a stop that is being filled", () => {
    expect(documentWith("${1:A} {$1}").type(1, " extends B")).toBe("A extends B {A}");
    expect(documentWith("${1:A} {$1}").type(1, " b", "typing")).toBe("A b {A b}");
    expect(documentWith("${1:a b} {$1}").type(3, "\n")).toBe("a b\n {a b}");
  });

  test("goes to an empty stop that waits there", () => {
    expect(documentWith("${1:a}$2 $1").type(1, "xy")).toBe("axy a");
  });

  test("of a copy is not the copy's", () => {
    const document = documentWith("${1:a} $1");
    document.type(3, ".b");
    expect(document.replace(0, 1, "x")).toBe("x x.b");
  });
});

describe("letting go", () => {
  test("of a copy that the user edits", () => {
    const document = documentWith("${1:ab} $1 $1");
    document.type(4, "-");
    expect(document.replace(0, 2, "x")).toBe("x a-b x");
  });

  test("of a field that is deleted with its surroundings, or backed over", () => {
    const cut = documentWith("(${1:ab}) $1");
    expect([cut.replace(0, 4, ""), cut.fields]).toEqual([" ab", []]);
    const backed = documentWith("(${1:ab}) $1");
    backed.replace(1, 3, "");
    backed.replace(0, 1, "");
    expect(backed.fields).toEqual([]);
  });

  test("of a range that holds other text than it was told", () => {
    const fields = mapFields(documentWith("${1:a} $1 $1").fields, [{ start: 0, end: 1, text: "x" }], "editing");
    expect(followFields(fields, "x ? a").edits).toEqual([{ start: 4, end: 5, text: "x" }]);
  });

  test("of a copy whose transform cannot be finished", () => {
    const fields = mapFields(documentWith(`\${1:a} ${UPPER} $1`).fields, [{ start: 0, end: 1, text: "x" }], "editing");
    const followed = followFields(fields, "x A a", () => undefined);
    expect([applyEdits("x A a", followed.edits), followed.fields[0].copies.length]).toEqual(["x A x", 1]);
  });
});

test("an undo is not fought, and the next edit is followed", () => {
  const document = documentWith("${1:a} $1");
  document.type(1, "b");
  expect(document.replace(4, 5, "", "undo")).toBe("ab a");
  expect(document.type(2, "c")).toBe("abc abc");
});

test("VS Code's own typing into mirrors, and its transform on Tab, keep the link", () => {
  const document = documentWith(`\${1:a} $1 ${UPPER}`, { values: null });
  const each = (starts, length, text) => starts.map((start) => ({ start, end: start + length, text }));
  document.change(each([0, 2, 4], 1, "x"));
  expect(document.change(each([1, 3, 5], 0, " "))).toBe("x  x  x ");
  expect(document.replace(6, 8, "X ")).toBe("x  x  X ");
  expect(document.replace(0, 2, "y")).toBe("y y Y");
});

test("a mirror that the editor rewrites in a later change stays linked", () => {
  const typed = mapFields(documentWith("${1:a} $1").fields, [{ start: 1, end: 1, text: "b" }], "typing");
  const fields = mapFields(typed, [{ start: 4, end: 4, text: "b" }], "typing");
  expect(renameField({ text: "ab ab", fields }, fields[0], "c").text).toBe("c c");
});

describe("the fields of inserted text", () => {
  const site = { document: "\tab;", selection: { start: 1, end: 3 }, tabSize: 4, insertSpaces: false };
  const body = "$UUID ${1:$TM_FILENAME} {\n\t${CLIPBOARD/a/b/}: $1\n}";

  test("are found whatever its variables gave", () => {
    const inserted = "1-2 a.ts {\n\t\tx\ny: a.ts\n\t}";
    const fields = linkStops(`\t${inserted};`, stopsOfInserted(body, site, inserted), layoutAt(site));
    expect(renameField({ text: `\t${inserted};`, fields }, fields[0], "n").text).toBe("\t1-2 n {\n\t\tx\ny: n\n\t};");
  });

  test("are none if it is other text", () => {
    expect(stopsOfInserted(body, site, "something else")).toBeUndefined();
  });
});

test("after any edits, every range holds its text, and only copies were rewritten", () => {
  const edit = fc.tuple(fc.nat(40), fc.nat(3), fc.constantFrom("", "x", "yz", " ", "\n"));
  const cause = fc.constantFrom("typing", "editing", "undo");
  const body = fc.constantFrom(
    `<\${1:ab}> $1 ${UPPER}`,
    `\${1:a}${UPPER}$1 \${2:b $1} $2`,
    "$1, $2, $1$2 ${2/^$/none/}",
  );
  fc.assert(
    fc.property(body, fc.array(fc.tuple(edit, cause), { maxLength: 12 }), (text, steps) => {
      let { text: document, fields } = documentWith(text, { values: null });
      const expectHeld = () => {
        for (const range of fields.flatMap(({ source, copies }) => [source, ...copies]))
          expect(document.slice(range.start, range.end)).toBe(range.text);
      };
      for (const [[at, length, typed], why] of steps) {
        const start = at % (document.length + 1);
        const edits = [{ start, end: Math.min(document.length, start + length), text: typed }];
        [document, fields] = [applyEdits(document, edits), mapFields(fields, edits, why)];
        expectHeld();
        const followed = followFields(fields, document);
        const copies = fields.flatMap((field) => field.copies.map(({ start, end }) => `${start}-${end}`));
        for (const { start, end } of followed.edits) expect(copies).toContain(`${start}-${end}`);
        [document, fields] = [applyEdits(document, followed.edits), followed.fields];
        expectHeld();
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("copies that feed each other come to rest, and are let go", () => {
  const document = documentWith("(${1:a ${2/(.*)/<$1>/}.}) (${2:b ${1/(.*)/<$1>/}.}) ${1/(..).*/$1/};", {
    values: null,
  });
  const edits = [{ start: 2, end: 2, text: "x" }];
  const text = applyEdits(document.text, edits);
  const first = followFields(mapFields(document.fields, edits, "editing"), text);
  const followed = applyEdits(text, first.edits);
  expect(followed).toBe(text.replace(/\) [^()]*;$/, ") ax;"));
  expect(followFields(first.fields, followed).edits).toEqual([]);
});
