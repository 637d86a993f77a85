// Writes dist/: the whole tool with its dependencies, split so that a command loads only its own code.
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { build } from "rolldown";

const LINT = /packages[\\/]lint[\\/]src[\\/][\w\\/-]+\.ts$/;

const { output } = await build({
  input: {
    main: "src/main.ts",
    spinner: "src/system/spinner.ts",
    "zipping-thread": "src/system/zipping-thread.ts",
  },
  platform: "node",
  // jsonc-parser's `main` requires its own files in a way that no bundler can follow.
  resolve: { mainFields: ["module", "main"] },
  transform: { target: "node20" },
  // The groups below do this work.
  experimental: { chunkOptimization: false },
  output: {
    dir: "dist",
    cleanDir: true,
    // Node starts CommonJS sooner than modules, and few files sooner than many. esbuild cannot split CommonJS.
    format: "cjs",
    strict: true,
    entryFileNames: ({ name }) => (name === "main" ? "[name]-[hash].cjs" : "[name].cjs"),
    chunkFileNames: "[name]-[hash].cjs",
    codeSplitting: {
      groups: [
        { name: "shared", minShareCount: 6, test: (id) => !LINT.test(id) },
        { name: "lint", minShareCount: 2, test: LINT },
      ],
    },
    minify: true,
    // One other character would make V8 hold a whole file at two bytes a character.
    charset: "ascii",
    comments: { legal: true },
  },
});

const main = output.find((file) => file.type === "chunk" && file.isEntry && file.name === "main");
await build({
  input: "src/launch.ts",
  platform: "node",
  transform: { target: "node20", define: { MAIN_CHUNK: JSON.stringify(`./${main?.fileName}`) } },
  output: { file: "dist/launch.cjs", format: "cjs", strict: true },
});

// The runtime requires each grammar by a computed path, so that only a pack that needs one reads it.
cpSync("../runtime/dist/grammars", "dist/grammars", { recursive: true });

execFileSync(process.execPath, ["--import", "tsx", "scripts/record-bytecode.ts"], {
  stdio: ["ignore", "ignore", "inherit"],
});
