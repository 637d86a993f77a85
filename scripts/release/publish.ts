// Gives each version that changesets has made, and that has no GitHub release yet, its release.
// With --dry-run it only writes the files, into release/, and prints the commands.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { REPOSITORY, run, say } from "../lib/shell.ts";
import { type Releasable, releasables, releaseNotes, writeAssets } from "./assets.ts";

const isDry = process.argv.includes("--dry-run");
const {
  GITHUB_SERVER_URL = "https://github.com",
  GITHUB_REPOSITORY = "OWNER/REPOSITORY",
  VSCE_PAT,
  OVSX_PAT,
} = process.env;

function perform(command: string, ...args: string[]): void {
  say(`${isDry ? "would run" : "running"}: ${[command, ...args].join(" ").split("\n")[0]}`);
  if (!isDry) run(command, args, { cwd: REPOSITORY, stdio: "inherit" });
}

function isReleased(tag: string): boolean {
  return !isDry && spawnSync("gh", ["release", "view", tag], { cwd: REPOSITORY }).status === 0;
}

function release(releasable: Releasable, notes: string): void {
  const { folder, tag, isPack } = releasable;
  const baseUrl = `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/releases/download/${encodeURIComponent(tag)}`;
  const files = writeAssets(
    releasable,
    join(REPOSITORY, "release", `${basename(folder)}-${releasable.version}`),
    baseUrl,
  );

  // The stores come first: they pass over a version that they have, and the release is what marks the work as done.
  for (const vsix of files.filter((path) => path.endsWith(".vsix"))) {
    if (VSCE_PAT) perform("npx", "--yes", "@vscode/vsce@3.9.2", "publish", "--skip-duplicate", "--packagePath", vsix);
    if (OVSX_PAT) perform("npx", "--yes", "ovsx@0.10", "publish", "--skip-duplicate", vsix);
  }
  const index = files.find((path) => path.endsWith("repository.json"));
  const commit = run("git", ["rev-parse", "HEAD"], { cwd: REPOSITORY }).trim();
  perform("gh", "release", "create", tag, ...files, "--title", tag, "--target", commit, "--notes", notes);

  // Package Control needs one address that always has the latest index.
  if (!isPack || !index) return;
  const channel = `${basename(folder)}-latest`;
  if (!isReleased(channel))
    perform(
      "gh",
      "release",
      "create",
      channel,
      "--prerelease",
      "--target",
      commit,
      "--notes",
      "The index for Package Control.",
    );
  perform("gh", "release", "upload", channel, index, "--clobber");
}

for (const releasable of releasables(REPOSITORY)) {
  const changelog = join(releasable.folder, "CHANGELOG.md");
  const notes = existsSync(changelog) ? releaseNotes(readFileSync(changelog, "utf8"), releasable.version) : undefined;
  if (notes === undefined || isReleased(releasable.tag)) say(`${releasable.tag}: nothing to release`);
  else release(releasable, notes);
}
