import { expect, test } from "vitest";
import { packFiles, sandbox } from "./run-cli.ts";

const SOURCES = {
  "in/python.json": '{"Two": {"prefix": "two", "body": ["if ${name}:", "  pass;"]}, "Empty": {"body": ""}}',
  "in/a.sublime-snippet": "<snippet><content>x</content><tabTrigger>x</tabTrigger><scope>source.go</scope></snippet>",
};

test("`import` accounts for every entry, and what it writes builds to what came in", () => {
  const box = sandbox(SOURCES);
  const { status, stdout } = box.run("import in/python.json in/a.sublime-snippet --out pack");
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining("Read 3 entries: 1 imported as they were, 1 changed, 1 skipped."),
  ]);
  expect(box.run("build pack").status).toBe(0);
  expect(JSON.parse(box.read("pack/dist/helix/snippets/python.json")).Two.body).toBe("if ${1:name}:\n  pass;");
});

test("`import` names an unreadable file and goes on, and overwrites only when asked", () => {
  const box = sandbox({ ...SOURCES, "in/broken.json": "{ nonsense" });
  expect(box.run("import in --out pack")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("in/broken.json:1:"),
  });
  box.write({ "pack/snippets/python.yaml": "mine" });
  expect([box.run("import in/python.json --out pack").status, box.read("pack/snippets/python.yaml")]).toEqual([
    2,
    "mine",
  ]);
  expect([box.run("import in/python.json --out pack --force").status, box.run("lint pack").status]).toEqual([0, 0]);
});

test("`add` escapes and indents plain code, and leaves the rest of the file alone", () => {
  const files = packFiles("a: {prefix: a, body: x} # mine");
  const box = sandbox({ ...files, "code.go": '\n    if $x {\r\n      "\\\\${y}"\r\n    }\r\n' });
  expect(box.run("add code.go --prefix cond").status).toBe(0);
  expect(box.read("snippets/a.yaml")).toBe(
    `${files["snippets/a.yaml"]}\n  cond:\n    prefix: cond\n    body: |\n      if \\$x {\n        "\\\\\\\\\\\${y}"\n      }\n`,
  );
  expect(box.run("add code.go --prefix cond").status).toBe(2);

  expect(box.run("add - --prefix p --language py", { input: "pass\n" }).status).toBe(0);
  expect([box.read("snippets/python.yaml"), box.run("lint").status]).toEqual([
    expect.stringContaining("languages: [python]"),
    0,
  ]);
});
