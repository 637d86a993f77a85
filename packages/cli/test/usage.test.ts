import { expect, test } from "vitest";
import { packFiles, sandbox } from "./run-cli.ts";

test.each("init import add lint test expand build install uninstall diff serve".split(" "))(
  "%s has help with an example",
  (command) => {
    expect(sandbox().run(`${command} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`\n  snipsmith ${command}`),
    });
  },
);

test.each([
  ["biuld", /Did you mean build/],
  ["lint --fromat json", /Did you mean --format/],
  ["lint --format xml", /Allowed choices/],
  ["build --target vim", /Allowed choices/],
  ["build --var oops", /NAME=value/],
  ["lint nowhere", /no file or folder nowhere/],
  ["expand lgo", /did you mean `log`/],
  ["test --filter none", /nothing was tested/],
  ["diff HEAD", /not in a git repository/],
])("`%s` is wrong usage, with the way out", (line, message) => {
  expect(sandbox(packFiles("log: {prefix: l, body: x}")).run(line)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("`init` gives a pack that passes as it stands, and never overwrites", () => {
  const box = sandbox({ "My Team/.gitignore": "mine\n" });
  expect(box.run(["init", "My Team"]).stdout).toContain("snipsmith test");
  expect(["lint --max-warnings 0", "test", "build"].map((line) => box.run(line).status)).toEqual([0, 0, 0]);
  expect([box.read("My Team/.gitignore"), box.read("My Team/pack.yaml")]).toEqual([
    "mine\n",
    expect.stringContaining("name: my-team"),
  ]);
  const hinted = /\$schema=(.*)/.exec(box.read("My Team/snippets/javascript.yaml"))[1];
  expect(JSON.parse(box.read(`My Team/snippets/${hinted}`)).required).toEqual(["snippets"]);

  const before = box.snapshot();
  expect(box.run(["init", "My Team"]).status).toBe(2);
  expect(box.snapshot()).toEqual(before);
});

test("in Snipsmith's own repository, `init` makes a workspace package", () => {
  const box = sandbox({ "pnpm-workspace.yaml": "", "packages/cli/bin/snipsmith.cjs": "" });
  box.run("init packs/new");
  expect(JSON.parse(box.read("packs/new/package.json"))).toMatchObject({
    private: true,
    devDependencies: { snipsmith: "workspace:*" },
  });
  expect(box.read("packs/new/pack.yaml")).not.toContain("version");
});

test("`expand` shows the editors side by side, and says why they differ", () => {
  const { stdout } = sandbox(packFiles("a: {prefix: a, body: '${1|x,y|} $TM_FILENAME;'}")).run(
    "expand a --fill z --file src/m.go",
  );
  expect(stdout).toMatch(/⟨1:x\|y⟩ m.go;⟨0⟩ +│ ⟨1:x⟩ m.go;⟨0⟩ +│ ⟨1:x⟩ m.go;⟨0⟩\n.*\nz m.go; +│ z m.go; +│ z m.go;/);
  expect(stdout).toContain("Helix: a choice offers only its first option");
});
