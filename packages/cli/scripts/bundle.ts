// Writes dist/: the whole tool with its dependencies, split so that a command loads only its own code.
import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { main: "src/main.ts", spinner: "src/system/spinner.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // jsonc-parser's `main` requires its own files in a way that no bundler can follow.
  mainFields: ["module", "main"],
  // Some dependencies are CommonJS and require Node's own modules.
  banner: { js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);' },
  legalComments: "eof",
});
