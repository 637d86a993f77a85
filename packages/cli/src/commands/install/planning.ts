import { homedir } from "node:os";
import { join, relative } from "node:path";
import { emittedFor, SUBLIME_VERSION_FILE, sublimePackageName } from "@snipsmith/editors";
import { entryFiles, HX_LSP, type ServerCommand, wiredIds, workspaceSnippetFile } from "@snipsmith/editors/packaging";
import type { EditorId, Pack } from "@snipsmith/pack";
import { disk } from "../../system/disk.ts";
import { pathBelow } from "../../system/writing.ts";
import { editorFiles } from "../build/plan.ts";
import { type HelixContent, planHelix } from "./helix.ts";
import { findCommand, helixFolder, type Machine, sublimeFolder, vscodeCommands } from "./locations.ts";
import { planOwnedFile } from "./owned-files.ts";
import type { InstallOptions, Plan } from "./plan.ts";

export interface Request extends InstallOptions {
  readonly pack: Pack;
  /** False to uninstall. */
  readonly isWanted: boolean;
}

const WORKSPACE_MARK = "// Written by `snipsmith install --project`. Edit the pack, not this file.";

const machine: Machine = {
  platform: process.platform,
  home: homedir(),
  env: process.env,
  exists: (path) => disk.stat(path) !== undefined,
};

/** Each gives no plan where its editor is not found, unless that was asked for by name and needs no program. */
export const PLANNERS: Record<EditorId, (request: Request) => Promise<Plan[]>> = {
  async vscode({ pack, isWanted, project }) {
    const { name, publisher } = pack.manifest;
    const snippets = isWanted ? emittedFor(pack, "vscode") : [];
    if (project !== undefined) {
      const file = { title: "VS Code", root: project, name: `.vscode/${name}.code-snippets`, mark: WORKSPACE_MARK };
      return [
        planOwnedFile(
          file,
          snippets.length > 0 ? `${WORKSPACE_MARK}\n${workspaceSnippetFile(file.name, snippets).content}` : undefined,
        ),
      ];
    }
    const commands = vscodeCommands(machine);
    const [attachment] = isWanted && commands.length > 0 ? await editorFiles(pack, "vscode") : [];
    const run = attachment
      ? { args: ["--force", "--install-extension"], attachment }
      : { args: ["--uninstall-extension", `${publisher}.${name}`] };
    return commands.map(({ title, command }) => ({ title, run: { command, ...run } }));
  },

  async sublime({ pack, isWanted, project, editor }) {
    const { folder, isFound } = sublimeFolder(machine);
    if (project !== undefined || !(isFound || editor)) return [];
    const [archive] = isWanted ? await editorFiles(pack, "sublime") : [];
    const file = {
      title: "Sublime Text",
      root: folder,
      name: sublimePackageName(pack.manifest),
      mark: SUBLIME_VERSION_FILE,
    };
    return [planOwnedFile(file, archive?.content)];
  },

  async helix(request) {
    const { pack, isWanted, project, editor, serve } = request;
    const { folder, isFound } =
      project === undefined ? helixFolder(machine) : { folder: pathBelow(project, ".helix"), isFound: true };
    if (!(isFound || editor)) return [];
    const plan = planHelix(folder, pack.manifest.name, isWanted ? helixContent(request) : undefined);
    if (project !== undefined) for (const { path } of plan.write ?? []) pathBelow(project, relative(project, path));
    const lacksServer = isWanted && !serve && project === undefined && !findCommand(machine, HX_LSP.command);
    const notes = [
      ...(plan.notes ?? []),
      ...(lacksServer ? ["hx-lsp is not on the path: `cargo install hx-lsp`, or install with --serve"] : []),
    ];
    const remove = plan.remove?.map(({ root, name }) =>
      project === undefined ? { root, name } : { root: project, name: join(".helix", name) },
    );
    return [{ ...plan, notes, remove }];
  },
};

function helixContent({ pack, serve, project }: Request): HelixContent {
  if (serve) {
    const served = pack.snippets.filter(({ targets }) => targets.includes("helix")).map((snippet) => ({ snippet }));
    return { files: [], server: ownServer(pack, project), languageIds: wiredIds(pack, served) };
  }
  const snippets = emittedFor(pack, "helix");
  return { files: entryFiles(pack, snippets), server: HX_LSP, languageIds: wiredIds(pack, snippets) };
}

/** A repository's file has to work on every machine; a user's own need not rely on the path. */
function ownServer({ folder, manifest }: Pack, project: string | undefined): ServerCommand {
  const name = `snipsmith-${manifest.name}`;
  if (project !== undefined)
    return { name, command: "snipsmith", args: ["serve", relative(project, folder.root).replaceAll("\\", "/") || "."] };
  return { name, command: process.execPath, args: [disk.realPath(process.argv[1] ?? ""), "serve", folder.root] };
}
