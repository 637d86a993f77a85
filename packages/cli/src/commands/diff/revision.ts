import { type FileSystem, LIMITS, memoryFileSystem, type OutputFile, quoted } from "@snipsmith/pack";
import { shownPath } from "../../reporting/text.ts";
import { UsageError } from "../../system/exit.ts";
import { git, gitLine } from "../../system/git.ts";

/** What a pack is loaded from. */
const PACK_FILES = /(^|\/)(pack\.ya?ml|package\.json|snippets\/.*\.ya?ml|[^/]*\.png)$/i;

/** The pack files below `folder` as they were at a revision, at the same paths. */
export function diskAt(ref: string, folder: string): FileSystem {
  if (gitLine(folder, "rev-parse", "--git-dir") === undefined) {
    throw new UsageError(
      `${shownPath(folder)} is not in a git repository`,
      "diff compares a pack with one of its commits",
    );
  }
  const commit = gitLine(folder, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);
  if (commit === undefined)
    throw new UsageError(
      `git knows no revision ${quoted(ref)}`,
      "check its name; a shallow clone may have to fetch it",
    );

  const blobs = (git(folder, ["ls-tree", "-r", "-z", "--long", commit])?.toString() ?? "")
    .split("\0")
    .flatMap((line) => {
      const [, id, size, path = ""] = /^100\d+ blob (\w+) +(\d+)\t(.*)$/s.exec(line) ?? [];
      return id && PACK_FILES.test(path) && Number(size) <= LIMITS.fileBytes ? [{ id, size: Number(size), path }] : [];
    });
  const batch = git(folder, ["cat-file", "--batch"], blobs.map(({ id }) => `${id}\n`).join("")) ?? Buffer.alloc(0);
  let at = 0;
  const files = blobs.map(({ path, size }): OutputFile => {
    const start = batch.indexOf("\n", at) + 1;
    at = start + size + 1;
    return { path, content: batch.subarray(start, start + size) };
  });
  return memoryFileSystem(folder, files);
}
