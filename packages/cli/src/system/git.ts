import { spawnSync } from "node:child_process";

/** What git prints; undefined if it fails or is not installed. */
export function git(folder: string, args: readonly string[], input?: string): Buffer | undefined {
  const { status, stdout } = spawnSync("git", args, { cwd: folder, input, maxBuffer: 1 << 30 });
  return status === 0 ? stdout : undefined;
}

export function gitLine(folder: string, ...args: string[]): string | undefined {
  return git(folder, args)?.toString().replace(/\n$/, "");
}
