import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { Chunks } from "../src/system/chunks.ts";
import { sandbox } from "./run-cli.ts";

const FOLDER = "snipsmith chunks é";
const write = (box, files) =>
  box.write(Object.fromEntries(files.map(({ path, content }) => [join(FOLDER, path), content])));

function bundle() {
  const box = sandbox();
  write(box, [
    { path: "a.cjs", content: 'exports.first = "⏎"; exports.all = () => require("./b.cjs"); // end' },
    {
      path: "b.cjs",
      content:
        'module.exports = [require("./a.cjs").first, require("node:path").basename(__filename), require("./more/c.cjs")]',
    },
    { path: "more/c.cjs", content: "module.exports = 3" },
  ]);
  return box;
}

test.each([
  ["none", () => []],
  ["its own", (recordings) => recordings],
  ["empty", (recordings) => recordings.map(({ path }) => ({ path, content: "" }))],
  ["foreign", (recordings) => recordings.map(({ path }) => ({ path, content: "no bytecode ".repeat(20) }))],
  ["cut", (recordings) => recordings.map(({ path, content }) => ({ path, content: content.subarray(0, 100) }))],
])("a bundle runs the same with %s recordings", (_kind, stored) => {
  const box = bundle();
  const folder = box.path(FOLDER);
  const first = new Chunks(folder);
  first.load("./a.cjs").all();
  write(box, stored(first.recordings()));
  expect(new Chunks(folder).load("./a.cjs").all()).toEqual(["⏎", "b.cjs", 3]);
});

test("the build records bytecode, and only of files that are named by their content", () => {
  const dist = fileURLToPath(new URL("../dist", import.meta.url));
  const folders = readdirSync(dist).filter((name) => name.startsWith("compiled-"));
  const names = folders.flatMap((folder) => readdirSync(join(dist, folder)));
  expect(names).toContainEqual(expect.stringMatching(/^main-/));
  expect(names.filter((name) => !/-[\w-]{8}\.cjs\.bytecode$/.test(name))).toEqual([]);
});
