import { spawn } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { BIN, packFiles, sandbox } from "./run-cli.ts";

const FILES = packFiles("a: {prefix: a, variables: {V: one}, body: '$V ${1|x,y|};'}");

test("writes each output, and the same bytes in any time zone and folder", () => {
  const [first, second] = ["Asia/Tokyo", "America/Lima"].map((TZ) => {
    const box = sandbox(FILES);
    expect(box.run("build", { env: { TZ } }).stdout).toMatch(/Helix +0 exact, 1 degraded, 0 omitted/);
    return box.snapshot("dist");
  });
  expect(Object.keys(first)).toEqual(
    ".snipsmith-build catalog/index.html helix/languages.toml helix/snippets/go.json report.json sublime/demo.sublime-package vscode/demo-0.0.0.vsix".split(
      " ",
    ),
  );
  expect(second).toEqual(first);
  expect(JSON.parse(first["report.json"]).snippets).toMatchObject([
    {
      id: "a",
      file: "snippets/a.yaml",
      targets: { vscode: { status: "exact", reasons: [] }, helix: { status: "degraded" } },
    },
  ]);
});

test("--target and --var", () => {
  const box = sandbox(FILES);
  box.run("build --target helix --var V=two=2");
  expect(Object.keys(box.snapshot("dist"))).toEqual([
    ".snipsmith-build",
    "helix/languages.toml",
    "helix/snippets/go.json",
    "report.json",
  ]);
  expect(box.read("dist/helix/snippets/go.json")).toContain("two=2");
});

test("a failed build leaves the last output whole, and --no-lint passes over lint alone", () => {
  const box = sandbox(FILES);
  box.run("build");
  const good = box.snapshot("dist");
  box.write(packFiles("a: {prefix: a, body: {x: y}}"));
  expect(box.run("build --no-lint").status).toBe(1);
  box.write(packFiles("a: {prefix: a, body: $oops}"));
  expect([box.run("build").status, box.snapshot("dist")]).toEqual([1, good]);
  expect(box.run("build --no-lint").status).toBe(0);
});

test("removes only what a build wrote, and overwrites nothing else", () => {
  const box = sandbox({ ...FILES, "out/notes.txt": "mine", "out/vscode/other.vsix": "mine" });
  box.run("build --out out");
  box.write({ "pack.yaml": "format: 1\nname: demo\nversion: 2.0.0" });
  box.run("build --out out --target vscode");
  expect(Object.keys(box.snapshot("out"))).toEqual([
    ".snipsmith-build",
    "notes.txt",
    "report.json",
    "vscode/demo-2.0.0.vsix",
    "vscode/other.vsix",
  ]);

  box.write({ "taken/report.json": "mine" });
  expect([box.run("build --out taken").status, box.snapshot("taken")]).toEqual([2, { "report.json": "mine" }]);
});

test("neither a link nor a record leads outside the folder", () => {
  const box = sandbox({
    ...packFiles("a: {prefix: a, body: x}", "pack/"),
    "outside/a.yaml": "snippets: {}",
    "pack/dist/.snipsmith-build": "x/../../../outside/a.yaml\n",
  });
  symlinkSync(box.path("outside"), box.path("pack/dist/vscode"));
  expect(box.run("build pack")).toMatchObject({ status: 2, stderr: expect.stringContaining("leads outside") });
  expect(box.run("build pack --target helix").status).toBe(0);
  symlinkSync(box.path("outside/a.yaml"), box.path("pack/snippets/b.yaml"));
  expect(box.run("lint pack")).toMatchObject({ status: 1, stdout: expect.stringContaining("leads outside") });
  expect(box.snapshot("outside")).toEqual({ "a.yaml": "snippets: {}" });
});

test("--watch rebuilds on save, and survives a broken file", async () => {
  const box = sandbox(FILES);
  const child = spawn(process.execPath, [BIN, "build", "--watch"], { cwd: box.root, env: box.env });
  onTestFinished(() => child.kill());
  let told = "";
  child.stderr.on("data", (chunk) => {
    told += chunk;
  });
  const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

  await eventually(() => expect(told).toContain("Watching"));
  box.write({ "snippets/a.yaml": "snippets: [" });
  await eventually(() => expect(told).toContain("Nothing was built"));
  expect(box.read("dist/helix/snippets/go.json")).toContain("one");
  box.write({ ...FILES, "snippets/new/b.yaml": "snippets: {b: {prefix: b, languages: c, body: x}}" });
  await eventually(() => expect(existsSync(box.path("dist/helix/snippets/c.json"))).toBe(true));
});

test("a large pack, whose archives another thread deflates, has the bytes that it has on one core", () => {
  const snippets = Array.from(
    { length: 1000 },
    (_, at) => `s${at}: {prefix: p${at}, body: ${"text ".repeat(at % 200)}x}`,
  );
  const box = sandbox(packFiles(snippets.join("\n")));
  box.write({ "one-core.cjs": 'require("node:os").availableParallelism = () => 1;' });
  box.run("build --out threaded");
  box.run("build --out alone", { env: { NODE_OPTIONS: `--require ${box.path("one-core.cjs")}` } });
  const built = box.snapshot("threaded");
  expect(built).toEqual(box.snapshot("alone"));
  expect(built["vscode/demo-0.0.0.vsix"].length).toBeLessThan(snippets.join().length / 10);
});

test("a target that the pack does not have is named", () => {
  const box = sandbox(packFiles("a: {prefix: a, body: x}"));
  const { status, stderr } = box.run("build --target neovim --target vscode --target catalog");
  expect(status).toBe(0);
  expect(stderr.match(/does not target `\w+`/g)).toEqual(["does not target `neovim`"]);
});
