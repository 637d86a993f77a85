import { printBody } from "@snipsmith/syntax";
import { describe, expect, test } from "vitest";
import { positionAt } from "../src/index.ts";
import { load, packOf, textAt } from "./memory-pack.ts";

const file = (keys) => `snippets:\n  demo:\n${keys.replace(/^(?=.)/gm, "    ")}\n`;
const snippetOf = (keys) => packOf(file(keys)).snippets[0];
const bodyOf = (keys) => printBody(snippetOf(`prefix: p\n${keys}`).body.nodes);

function faults(files) {
  return load(typeof files === "string" ? { "snippets/a.yaml": files } : files).diagnostics.map(
    ({ location, message, help }) => {
      const { line, column } = positionAt(location.file, location.start);
      return `${line}:${column} ${message} | ${help}`;
    },
  );
}

describe("text", () => {
  test.each(["404", "no", "null", "007", "1.10", "true", "~", "1e3", "0x1F"])("%s stays as typed", (text) => {
    const { prefixes, description, body } = snippetOf(`prefix: ${text}\ndescription: ${text}\nbody: ${text}`);
    expect([prefixes[0].value, description, body.parsed.source]).toEqual([text, text, text]);
  });

  test.each([
    ["body: |\n  a\n  b\n", "a\nb"],
    ["body: |+\n  a", "a\n"],
    ['body: "a\\n"', "a\n"],
    ['body: "a\\r\\nb"', "a\nb"],
    ["text: $5 \\o/ ${x}", "\\$5 \\\\o/ \\${x}"],
  ])("%j", (keys, body) => {
    expect(bodyOf(keys)).toBe(body);
  });
});

describe("indent", () => {
  test.each([
    ["", "a\\n  b\\n    c", "a\n\tb\n\t\tc"],
    ["", "a\\n    b\\n      c", "a\n\tb\n\t  c"],
    ["", "/**\\n * a\\n */", "/**\n * a\n */"],
    ["", "{\\n  /**\\n   * a\\n   */\\n}", "{\n\t/**\n\t * a\n\t */\n}"],
    ["", "call(a,\\n     b)", "call(a,\n     b)"],
    ["indent: 2\n", "a\\n    b", "a\n\t\tb"],
    ["indent: keep\n", "a\\n  b", "a\n  b"],
  ])("%j with %j", (setting, written, body) => {
    expect(bodyOf(`${setting}body: "${written}"`)).toBe(body);
  });
});

describe("variables and matrices", () => {
  test("the nearest setting wins, and the command line wins over all", () => {
    const files = {
      "pack.yaml": "{format: 1, name: x, languages: go, variables: {A: pack, B: pack, C: pack, D: pack}}",
      "snippets/a.yaml": `languages: [Python, js, tsx, bash]\nvariables: {B: file, C: file}\n${file("prefix: p\nvariables: {C: own, D: own}\nbody: $A $B $C $D")}`,
    };
    const [snippet] = load(files, { D: "flag" }).pack.snippets;
    expect(printBody(snippet.body.nodes)).toBe("pack file own flag");
    expect(snippet.languages.map(({ id }) => id)).toEqual(["python", "javascript", "typescriptreact", "shellscript"]);
  });

  test("a value is text wherever it goes, and can be transformed", () => {
    expect(bodyOf("variables: {V: 'a$1}', W: two words}\nbody: ${1:$V} ${W/(.*)/${1:/pascalcase}/} ${2|$W,b|}")).toBe(
      "${1:a\\$1\\}} TwoWords ${2|two words,b|}",
    );
  });

  test("a matrix makes each combination, with the key in the prefix and the value elsewhere", () => {
    const { snippets } = packOf(
      file("matrix: {P: {m: margin, p: padding}, N: [1, 2]}\nprefix: ${P}${N}\ndescription: $P\nbody: ${P} ${N}px"),
    );
    expect(
      snippets.map(({ id, prefixes, description, body }) =>
        [id, prefixes[0].value, description, printBody(body.nodes)].join(" / "),
      ),
    ).toEqual([
      "demo[m,1] / m1 / margin / margin 1px",
      "demo[m,2] / m2 / margin / margin 2px",
      "demo[p,1] / p1 / padding / padding 1px",
      "demo[p,2] / p2 / padding / padding 2px",
    ]);
  });
});

describe("faults", () => {
  test("all are reported at once, each at its place, and sound snippets still load", () => {
    const yaml =
      "langauges: go\nsnippets:\n  a: {prefix: a, bdoy: x}\n  b: {body: x, indent: wide, targets: [vscod]}\n  c: {prefix: c, body: x}\n";
    expect(faults(yaml)).toEqual([
      "1:1 unknown key `langauges` | did you mean `languages`?",
      expect.stringMatching(/^3:3 `body` or `text` is missing/),
      "3:18 unknown key `bdoy` | did you mean `body`?",
      expect.stringMatching(/^4:3 `prefix` is missing/),
      expect.stringMatching(/^4:24 `indent` must be `auto`, `keep` or a number/),
      expect.stringMatching(/^4:40 `targets` must be .* did you mean `vscode`\?/),
    ]);
    expect(load({ "snippets/a.yaml": yaml }).pack.snippets.map(({ id }) => id)).toEqual(["c"]);
  });

  test.each([
    "@media print",
    "*ptr = 1",
    "!important",
    "! x y: z",
    "#include <a>",
    "{ a }",
    "{a: 1}",
    "{{ x }}",
    "[a] b",
    "[open",
    "`x`",
    "%d",
    '"a" + b',
    "- a",
  ])("an unquoted `%s` gets the cure at its line", (value) => {
    expect(faults(file(`prefix: p\nbody: ${value}\ndescription: d`))).toEqual([
      expect.stringMatching(/^4:\d+ .*single quotes/),
    ]);
  });

  test("so do a colon, a tab and a backslash", () => {
    expect(faults(file("prefix: p\nbody: let a: number"))).toEqual([
      expect.stringMatching(/^4:16 .*`: `.*single quotes/),
    ]);
    expect(faults("snippets:\n  a:\n\tprefix: p\n")).toEqual([expect.stringMatching(/^3:1 .*tab.*indent with spaces/)]);
    expect(faults(file('prefix: p\nbody: "\\$1"'))).toEqual([expect.stringMatching(/^4:\d+ .*backslash/)]);
  });

  test("so do a no-break space, and quotes around a number or a flag", () => {
    expect(faults(file("prefix:\u00a0p\nbody: x"))).toEqual([expect.stringMatching(/3:12.*no-break space/)]);
    expect(faults(file("prefix: p\nbody: x\nindent: '2'\nfileTemplate: 'true'"))).toEqual([
      expect.stringMatching(/indent.*remove the quotes/),
      expect.stringMatching(/fileTemplate.*remove the quotes/),
    ]);
  });

  test("a repeated id names both lines", () => {
    expect(faults("snippets:\n  a: {prefix: a, body: x}\n  a: {prefix: b, body: y}")).toEqual([
      expect.stringMatching(/^3:3 `a` is defined twice, on line 2 and on line 3/),
    ]);
  });

  test.each([
    [{}, /no snippets/],
    [{ "pack.yaml": "{format: 2, name: x}" }, /`format` must be 1/],
    [{ "pack.yaml": "{format: 1, name: ../x}" }, /`name` must be letters/],
    [{ "pack.yaml": "{format: 1, name: x, icon: ../secret.png}" }, /leads outside/],
    [{ "snippets/a.yaml": file("prefix: p\nkeys: ctlr+a\nbody: x") }, /not a key binding.*`ctrl`/],
  ])("%j", (files, message) => {
    expect(faults(files)).toEqual([expect.stringMatching(message)]);
  });

  test("the version comes from the manifest, else from package.json, else is 0.0.0", () => {
    const versionWith = (files) => packOf({ "snippets/a.yaml": file("prefix: p\nbody: x"), ...files }).manifest.version;
    const packageJson = { "package.json": '{"version": "2.0.0"}' };
    expect([
      versionWith({ ...packageJson, "pack.yaml": "{format: 1, name: x, version: 1.0.0}" }),
      versionWith(packageJson),
      versionWith({}),
    ]).toEqual(["1.0.0", "2.0.0", "0.0.0"]);
  });

  test("`__proto__` and `constructor` are names like any other", () => {
    const yaml =
      "snippets:\n  __proto__: {prefix: a, variables: {__proto__: v}, body: $__proto__}\n  constructor: {prefix: b, languages: constructor, body: x}";
    expect(packOf(yaml).snippets.map(({ id, body }) => [id, printBody(body.nodes)])).toEqual([
      ["__proto__", "v"],
      ["constructor", "x"],
    ]);
    const [fault] = load({
      "snippets/a.yaml": "snippets:\n  __proto__: {prefix: a, body: x, __proto__: 1}",
    }).diagnostics;
    expect([fault.message, textAt(fault.location)]).toEqual(["unknown key `__proto__`", "__proto__"]);
  });
});

describe("limits", () => {
  const bomb = Array.from(
    { length: 12 },
    (_, level) => `l${level + 1}: &l${level + 1} [${`*l${level},`.repeat(9)}]`,
  ).join("\n");
  const axes = Array.from({ length: 30 }, (_, axis) => `A${axis}: [a, b]`).join(", ");
  const doubling = Array.from({ length: 40 }, (_, place) => `\${${place + 2}:$${place + 1}$${place + 1}}`).join("");
  test.each([
    ["file size", new Uint8Array(33 * 1024 * 1024)],
    ["YAML nesting", `a: ${"[".repeat(100_000)}`],
    ["aliases", `l0: &l0 []\n${bomb}`],
    ["matrix size", file(`prefix: p\nmatrix: {${axes}}\nbody: x`)],
    ["placeholder nesting", file(`prefix: p\nbody: x${"${1:".repeat(200)}x`)],
    ["mirrors", file(`prefix: p\nbody: \${1:x}${doubling}`)],
    ["variables", file(`prefix: p\nvariables: {V: ${"v".repeat(10_000)}}\nbody: ${"$V".repeat(100)}`)],
  ])("%s", (_limit, content) => {
    expect(load({ "snippets/a.yaml": content }).diagnostics).toMatchObject([
      {
        rule: "limit-exceeded",
        message: expect.stringMatching(/limit of \d/),
        location: { file: { path: "/pack/snippets/a.yaml" } },
      },
    ]);
  });
});
