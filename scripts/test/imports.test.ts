import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY } from "../lib/shell.ts";

/** The table in docs/architecture.md is the rule. */
const rows = [
  ...readFileSync(join(REPOSITORY, "docs/architecture.md"), "utf8").matchAll(
    /^\| \[`(\w+)`\]\(\.\.\/packages.*\| ([\w, ]+) \|$/gm,
  ),
];
const mayImport = new Map(rows.map(([, name, allowed]) => [name, allowed.split(", ")]));

/** Only the command line touches the disk, starts programs, prints or exits. */
const SYSTEM_ACCESS = /"node:(fs|child_process|os|net|http)\b|\bprocess\.(exit|stdout|stderr|env|cwd)/;

function sourcesOf(name) {
  const folder = join(REPOSITORY, "packages", name, "src");
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".ts"));
  return paths.map((path) => ({ folder, path: join(folder, path), text: readFileSync(join(folder, path), "utf8") }));
}

test("the table has every package", () => {
  expect([...mayImport.keys()].sort()).toEqual(readdirSync(join(REPOSITORY, "packages")).sort());
});

test.each([...mayImport])("%s imports only %s", (name, allowed) => {
  const breaches = sourcesOf(name).flatMap(({ folder, path, text }) =>
    [...text.matchAll(/(?:from |import\()"(@snipsmith\/(\w+)[^"]*|\.[^"]*)"/g)].flatMap(([, specifier, other]) => {
      const isAllowed = other ? allowed.includes(other) : resolve(dirname(path), specifier).startsWith(dirname(folder));
      return isAllowed ? [] : [`${path} imports ${specifier}`];
    }),
  );
  expect(breaches).toEqual([]);
});

test.each([...mayImport.keys()].filter((name) => name !== "cli"))(
  "%s leaves the system to the command line",
  (name) => {
    expect(sourcesOf(name).flatMap(({ path, text }) => (SYSTEM_ACCESS.test(text) ? [path] : []))).toEqual([]);
  },
);

test.each(["vscode", "sublime", "helix"])("the %s folder has the four parts", (editor) => {
  const folder = join(REPOSITORY, "packages/editors/src", editor);
  expect(readdirSync(folder).sort()).toEqual(["index.ts", "lower", "model", "package", "read"]);
});
