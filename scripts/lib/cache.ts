import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { run, say } from "./shell.ts";

const CACHE = process.env.SNIPSMITH_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "snipsmith");

/** A folder outside the repository that `install` fills once. An install that was cut short is done again. */
export function cached(name: string, install: (folder: string) => void): string {
  const folder = join(CACHE, name);
  const done = join(folder, ".installed");
  if (!existsSync(done)) {
    say(`Installing ${name} in ${folder}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    install(folder);
    writeFileSync(done, "");
  }
  return folder;
}

export function aptGet(args: readonly string[]): void {
  const command = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args];
  const [program = "", ...rest] = process.getuid?.() === 0 ? command : ["sudo", ...command];
  run(program, rest);
}

/** Installs those of these Debian packages that are missing. */
export function needPackages(...names: string[]): void {
  const installed = run("dpkg-query", ["--show", "--showformat", "${db:Status-Status} ${Package}\n"]).split("\n");
  const missing = names.filter((name) => !installed.includes(`installed ${name}`));
  if (missing.length === 0) return;
  say(`Installing Debian's ${missing.join(", ")}`);
  aptGet(["update"]);
  aptGet(["install", "--yes", "--no-install-recommends", ...missing]);
}

export function npmInstall(folder: string, ...args: string[]): void {
  if (!existsSync(join(folder, "package.json"))) writeFileSync(join(folder, "package.json"), '{"private":true}');
  run(
    "npm",
    [
      "install",
      "--ignore-scripts",
      "--no-audit",
      "--no-fund",
      "--no-save",
      "--omit-lockfile-registry-resolved",
      ...args,
    ],
    { cwd: folder },
  );
}
