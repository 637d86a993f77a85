import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { EDITORS, emittedFor, languagesMissingFrom, lower, type PackageOptions } from "@snipsmith/editors";
import {
  counted,
  type EditorId,
  hasErrors,
  InputError,
  listed,
  loadWatchedPack,
  type OutputFile,
  type Pack,
  quoted,
  type WatchedPack,
  withCommas,
} from "@snipsmith/pack";
import { prettyDiagnostics } from "../../reporting/pretty.ts";
import { shownPath } from "../../reporting/text.ts";
import { disk } from "../../system/disk.ts";
import { EXIT, UsageError } from "../../system/exit.ts";
import { gitLine } from "../../system/git.ts";
import { diagnosticsOf, findPacks, packsOf } from "../../system/packs.ts";
import { paint, paintProgress, print, showProgress, tell, warn } from "../../system/terminal.ts";
import { warnOfUnknownVariables } from "../../system/variables.ts";
import { pathBelow } from "../../system/writing.ts";
import { prepareOutput } from "./output-folder.ts";
import { editorsOf, planBuild, type Target } from "./plan.ts";

export interface BuildOptions {
  readonly out?: string;
  readonly target?: readonly Target[];
  readonly var?: ReadonlyMap<string, string>;
  readonly baseUrl?: string;
  readonly watch?: boolean;
  readonly lint: boolean;
}

const WATCH_INTERVAL_MS = 150;
const LISTED_LANGUAGES = 5;

export async function run(paths: readonly string[], options: BuildOptions): Promise<number> {
  const { roots } = findPacks(paths);
  if (options.baseUrl !== undefined && !/^(https?|file):\/\/\S+$/.test(options.baseUrl)) {
    throw new UsageError(
      `${quoted(options.baseUrl)} is not a URL`,
      "give the folder that will hold the packages, such as https://example.com/snippets",
    );
  }
  const load = (): WatchedPack[] => {
    showProgress("Building");
    return roots.map((root) => loadWatchedPack(disk, root, options.var));
  };
  if (!options.watch) return build(load(), options);

  for (;;) {
    const loaded = load();
    await build(loaded, options).catch((error: unknown) => {
      tell(
        error instanceof InputError
          ? prettyDiagnostics([error.diagnostic], paintProgress)
          : `error: ${error instanceof Error ? error.message : error}`,
      );
    });
    tell("Watching for changes. Ctrl+C stops.");
    while (!loaded.some(({ isStale }) => isStale())) await sleep(WATCH_INTERVAL_MS);
    // An editor may save in several steps.
    await sleep(WATCH_INTERVAL_MS / 3);
  }
}

async function build(loaded: readonly WatchedPack[], options: BuildOptions): Promise<number> {
  const packs = packsOf(loaded);
  const faults = diagnosticsOf(loaded);
  const linted = options.lint ? (await import("@snipsmith/lint")).lintWithBaseline(packs) : undefined;
  const shown = [...faults, ...(linted?.diagnostics ?? [])].filter(({ severity }) => severity !== "info");
  if (shown.length > 0) tell(prettyDiagnostics(shown, paintProgress));
  if (hasErrors(shown)) {
    const errors = counted(shown.filter(({ severity }) => severity === "error").length, "error");
    const waysOut =
      " `snipsmith lint --baseline` records lint errors so that only new ones fail, and --no-lint builds in spite of them.";
    tell(`Nothing was built: ${errors}.${hasErrors(faults) ? "" : waysOut}`);
    return EXIT.faults;
  }
  if (linted?.recorded.length)
    tell(`${counted(linted.recorded.length, "error")} in the baseline; \`snipsmith lint --show-baseline\` lists them.`);

  warnOfUnknownVariables(packs, options.var);
  const planned: { pack: Pack; folder: string; files: OutputFile[]; write: () => void }[] = [];
  for (const pack of packs) {
    const folder = outputFolder(pack, packs.length > 1, options.out);
    if (planned.some((other) => other.folder === folder)) {
      throw new UsageError(
        `two packs are named ${quoted(pack.manifest.name)}`,
        "rename one, or build each into its own --out",
      );
    }
    warnOfOtherTargets(pack, options.target);
    const files = await planBuild(pack, options.target, packageOptions(pack, options));
    planned.push({ pack, folder, files, write: prepareOutput(folder, files) });
  }
  for (const { write } of planned) write();
  for (const { pack, folder, files } of planned) print(summary(pack, folder, files, options));
  return EXIT.done;
}

function warnOfOtherTargets(pack: Pack, targets: readonly Target[] = []): void {
  const own: readonly Target[] = [...editorsOf(pack, targets), "catalog"];
  for (const target of targets.filter((each) => !own.includes(each))) {
    const message = `${quoted(pack.manifest.name)} does not target ${quoted(target)}, so nothing is built for it`;
    warn(message, "add it to `targets` in pack.yaml");
  }
}

function outputFolder({ folder, manifest }: Pack, isOneOfSeveral: boolean, out: string | undefined): string {
  if (out === undefined) return pathBelow(folder.root, "dist");
  return isOneOfSeveral ? join(resolve(out), manifest.name) : resolve(out);
}

/** A release needs a date, and the clock would make two builds differ. */
function packageOptions({ folder }: Pack, { baseUrl }: BuildOptions): PackageOptions {
  if (baseUrl === undefined) return {};
  const seconds = Number(process.env.SOURCE_DATE_EPOCH || gitLine(folder.root, "log", "-1", "--format=%ct", "--", "."));
  return { baseUrl, releaseDate: new Date((seconds || 0) * 1000) };
}

function missingLanguageRows(pack: Pack, editor: EditorId): string[] {
  const ids = languagesMissingFrom(pack, editor)
    .sort((one, other) => other.snippets.length - one.snippets.length)
    .map(({ language }) => quoted(language.id));
  const rest = ids.splice(ids.length > LISTED_LANGUAGES + 1 ? LISTED_LANGUAGES : ids.length).length;
  if (rest > 0) ids.push(`${rest} more languages`);
  return ids.length > 0 ? [`nothing is offered in ${listed(ids)}; the report says why`] : [];
}

/** What `server: true` would gain in an editor, for a pack that does without. */
function serverRows(pack: Pack, editor: EditorId): string[] {
  const gain = pack.manifest.server ? undefined : EDITORS[editor].gainWithServer?.(pack, emittedFor(pack, editor));
  if (!gain || gain.count <= 0) return [];
  const count = `${gain.isLowerBound ? "at least " : ""}${withCommas(gain.count)}`;
  return [`${count} more would be exact with \`server: true\` in pack.yaml`];
}

function summary(pack: Pack, folder: string, files: readonly OutputFile[], { target }: BuildOptions): string {
  const { name, version } = pack.manifest;
  const row = (title: string, counts: string, path: string): string =>
    `  ${title.padEnd(13)}${counts.padEnd(45)} ${paint.dim(path && shownPath(join(folder, path)))}`.trimEnd();
  const rows = editorsOf(pack, target).flatMap((editor) => {
    const tally = { exact: 0, degraded: 0, omitted: 0 };
    for (const snippet of pack.snippets) tally[lower(pack, snippet, editor).status]++;
    const counts = Object.entries(tally).map(([status, count]) => `${withCommas(count)} ${status}`);
    const own = files.filter(({ path }) => path.startsWith(`${editor}/`));
    const path = own.length > 1 ? editor : (own[0]?.path ?? "");
    return [
      row(EDITORS[editor].title, counts.join(", "), path),
      ...[...missingLanguageRows(pack, editor), ...serverRows(pack, editor)].map((text) => row("", text, "")),
    ];
  });
  const others = files.filter(({ path }) => /^(catalog|report)/.test(path));
  return [
    `${paint.bold(`${name} ${version}`)}: ${counted(pack.snippets.length, "snippet")}`,
    ...rows,
    ...others.map(({ path }) =>
      path.startsWith("catalog") ? row("Catalogue", "", path) : row("Report", "the reasons, by snippet", path),
    ),
  ].join("\n");
}
