import { type ExecFileSyncOptions, execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url)).replace(/[/\\]$/, "");
export const SNIPSMITH = join(REPOSITORY, "packages/cli/bin/snipsmith.cjs");

/** pnpm hands our `engineStrict` down to npm, which would then refuse code-server and vsce on Node 20. */
const ENVIRONMENT = { ...process.env, npm_config_engine_strict: "false" };

/** Runs a program to its end and returns what it printed. Throws, with its error output, if it fails. */
export function run(command: string, args: readonly string[], options: ExecFileSyncOptions = {}): string {
  return String(
    execFileSync(command, args, {
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 1 << 30,
      env: ENVIRONMENT,
      ...options,
    }) ?? "",
  );
}

export function snipsmith(args: readonly string[], options: ExecFileSyncOptions = {}): string {
  return run(process.execPath, [SNIPSMITH, ...args], options);
}

export function hasCommand(name: string): boolean {
  return spawnSync("sh", ["-c", 'command -v "$0"', name]).status === 0;
}

export function temporaryFolder(purpose: string): string {
  return realpathSync(mkdtempSync(join(tmpdir(), `snipsmith-${purpose}-`)));
}

export function say(text: string): void {
  process.stdout.write(`${text}\n`);
}
