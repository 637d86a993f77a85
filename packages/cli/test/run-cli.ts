import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/snipsmith.cjs", import.meta.url));
const MANIFEST = "format: 1\nname: demo\n";

/** A folder for one test, which is also the home of the built command line that runs in it. */
export function sandbox(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "snipsmith-test-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const env = { PATH: `${join(root, "bin")}:/usr/bin:/bin`, HOME: root, XDG_CONFIG_HOME: join(root, ".config") };
  const box = {
    root,
    env,
    path: (name) => join(root, name),
    read: (name) => readFileSync(join(root, name), "utf8"),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, name)), { recursive: true });
        writeFileSync(join(root, name), content, { mode: name.startsWith("bin/") ? 0o755 : 0o644 });
      }
    },
    /** Each file below a folder, with its bytes. */
    snapshot(folder = ".") {
      const names = readdirSync(join(root, folder), { recursive: true }).filter((name) =>
        statSync(join(root, folder, name)).isFile(),
      );
      return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(root, folder, name), "latin1")]));
    },
    run(line, options = {}) {
      const args = typeof line === "string" ? line.split(" ") : line;
      return spawnSync(process.execPath, [BIN, ...args], {
        cwd: root,
        encoding: "utf8",
        ...options,
        env: { ...env, ...options.env },
      });
    },
    git: (...args) =>
      spawnSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], { cwd: root, env }),
  };
  box.write(files);
  return box;
}

/** `snippets` is the YAML below the `snippets` key. */
export function packFiles(snippets, folder = "") {
  return {
    [`${folder}pack.yaml`]: MANIFEST,
    [`${folder}snippets/a.yaml`]: `languages: go\nsnippets:\n${snippets.replace(/^/gm, "  ")}\n`,
  };
}
