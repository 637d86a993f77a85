import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { Chunks } from "../src/system/chunks.ts";

function write(folder, files) {
  for (const { path, content } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

function bundle() {
  const folder = mkdtempSync(join(tmpdir(), "snipsmith chunks é-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  write(folder, [
    { path: "a.cjs", content: 'exports.first = "⏎"; exports.all = () => require("./b.cjs"); // end' },
    {
      path: "b.cjs",
      content:
        'module.exports = [require("./a.cjs").first, require("node:path").basename(__filename), require("./more/c.cjs")]',
    },
    { path: "more/c.cjs", content: "module.exports = 3" },
  ]);
  return folder;
}

test.each([
  ["none", () => []],
  ["its own", (recordings) => recordings],
  ["empty", (recordings) => recordings.map(({ path }) => ({ path, content: "" }))],
  ["foreign", (recordings) => recordings.map(({ path }) => ({ path, content: "no bytecode ".repeat(20) }))],
  ["cut", (recordings) => recordings.map(({ path, content }) => ({ path, content: content.subarray(0, 100) }))],
])("a bundle runs the same with %s recordings", (_kind, stored) => {
  const folder = bundle();
  const first = new Chunks(folder);
  first.load("./a.cjs").all();
  write(folder, stored(first.recordings()));
  expect(new Chunks(folder).load("./a.cjs").all()).toEqual(["⏎", "b.cjs", 3]);
});

test("the build records bytecode, and only of files that are named by their content", () => {
  const dist = fileURLToPath(new URL("../dist", import.meta.url));
  const folders = readdirSync(dist).filter((name) => name.startsWith("compiled-"));
  const names = folders.flatMap((folder) => readdirSync(join(dist, folder)));
  expect(names).toContainEqual(expect.stringMatching(/^main-/));
  expect(names.filter((name) => !/-[\w-]{8}\.cjs\.bytecode$/.test(name))).toEqual([]);
});
