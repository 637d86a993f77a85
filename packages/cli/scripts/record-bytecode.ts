// Builds the pack in `warm-up` with the fresh bundle, and keeps the bytecode of what ran, for `Chunks` to load.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type * as Launch from "../src/launch.ts";

const out = mkdtempSync(join(tmpdir(), "snipsmith-warm-up-"));
process.argv.splice(2, process.argv.length, "build", "scripts/warm-up", "--out", out);
const { chunks }: typeof Launch = createRequire(import.meta.url)("../dist/launch.cjs");

process.on("exit", () => {
  rmSync(out, { recursive: true });
  for (const { path, content } of chunks.recordings()) {
    mkdirSync(dirname(join("dist", path)), { recursive: true });
    writeFileSync(join("dist", path), content);
  }
});
