import { dirname, join, resolve } from "node:path";
import { EVERYTHING, testPack } from "@snipsmith/golden";
import { loadPack, MANIFEST_NAME, memoryFileSystem, type OutputFile } from "@snipsmith/pack";
import { shellWord, shownPath } from "../../reporting/text.ts";
import { disk } from "../../system/disk.ts";
import { EXIT, UsageError } from "../../system/exit.ts";
import { packName } from "../../system/pack-name.ts";
import { paint, print } from "../../system/terminal.ts";
import { exists, writeBelow } from "../../system/writing.ts";
import { starterFiles, WORKFLOW_PATH, workflowFile, workspacePackageFile } from "./starter.ts";

export interface InitOptions {
  readonly name?: string;
}

export function run(dir: string, options: InitOptions): number {
  const root = resolve(dir);
  if (disk.stat(root)?.kind === "file") throw new UsageError(`${dir} is a file`, "give a folder");
  const manifest = disk.stat(root) ? disk.list(root).find((name) => MANIFEST_NAME.test(name)) : undefined;
  if (manifest)
    throw new UsageError(
      `${shownPath(join(root, manifest))} is already there, so nothing was written`,
      "give another folder",
    );

  const name = packName(root, options.name);
  const isInWorkspace = isSnipsmithPacksFolder(dirname(root));
  const repository = repositoryAround(root);
  const sources = starterFiles(name, isInWorkspace);
  const files = [
    ...sources,
    ...goldenFiles(root, sources),
    isInWorkspace ? workspacePackageFile(name) : workflowFile(shownPath(root, repository ?? root)),
  ];
  const kept = files.filter(({ path }) => exists(join(root, path)));
  const clash = kept.find(({ path }) => /^(snippets|fixtures|golden)\//.test(path));
  if (clash)
    throw new UsageError(
      `${shownPath(join(root, clash.path))} is already there, so nothing was written`,
      "give another folder",
    );
  writeBelow(
    root,
    files.filter((file) => !kept.includes(file)),
  );

  const isNested = !isInWorkspace && repository !== undefined && repository !== root;
  const commands = isInWorkspace
    ? ["pnpm install", "pnpm test", "pnpm build"]
    : [
        ...(root === process.cwd() ? [] : [`cd ${shellWord(shownPath(root))}`]),
        "snipsmith expand class",
        "snipsmith lint",
        "snipsmith test",
        "snipsmith install",
      ];
  print(
    [
      `Started the pack ${paint.bold(name)} in ${shownPath(root)}:`,
      ...files.map((file) => `  ${file.path}${kept.includes(file) ? " (was there, and is left as it was)" : ""}`),
      ...(isNested ? [`\nGitHub runs workflows only from the top of a repository: move ${WORKFLOW_PATH} there.`] : []),
      "\nNext, edit snippets/ and run:",
      ...commands.map((command) => `  ${command}`),
    ].join("\n"),
  );
  return EXIT.done;
}

function goldenFiles(root: string, sources: readonly OutputFile[]): OutputFile[] {
  const { pack } = loadPack(memoryFileSystem(root, sources), root);
  return pack ? testPack(pack, EVERYTHING, true).update.write : [];
}

/** Whether this is `packs/` in Snipsmith's own repository, or a fork of it. */
function isSnipsmithPacksFolder(folder: string): boolean {
  const top = dirname(folder);
  return (
    folder === join(top, "packs") &&
    exists(join(top, "pnpm-workspace.yaml")) &&
    exists(join(top, "packages/cli/bin/snipsmith.cjs"))
  );
}

function repositoryAround(folder: string): string | undefined {
  if (exists(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryAround(dirname(folder));
}
