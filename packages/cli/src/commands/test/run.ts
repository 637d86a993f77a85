import { type Selection, type TestResult, testPack } from "@snipsmith/golden";
import {
  counted,
  EDITOR_IDS,
  type EditorId,
  hasErrors,
  loadPack,
  type Pack,
  quoted,
  withCommas,
} from "@snipsmith/pack";
import { shellWord } from "../../reporting/text.ts";
import { disk } from "../../system/disk.ts";
import { EXIT, UsageError } from "../../system/exit.ts";
import { diagnosticsOf, findPacks, packsOf, type Scope } from "../../system/packs.ts";
import { print, showProgress, tell } from "../../system/terminal.ts";
import { removeBelow, writeBelow } from "../../system/writing.ts";
import { FORMATS } from "./formats.ts";

export interface TestOptions {
  readonly update?: boolean;
  readonly editor?: readonly EditorId[];
  readonly filter?: string;
  readonly format: keyof typeof FORMATS;
}

export function run(paths: readonly string[], options: TestOptions): number {
  const scope = findPacks(paths);
  showProgress("Testing");
  const loaded = scope.roots.map((root) => loadPack(disk, root));
  // Golden entries of snippets that did not load would look left over.
  const sound = packsOf(loaded.filter(({ diagnostics }) => !hasErrors(diagnostics)));
  const runs = sound.map((pack) => ({
    root: pack.folder.root,
    ...testPack(pack, selectionIn(pack, scope, options), options.update ?? false),
  }));
  const results = runs.flatMap((each) => each.results);
  const diagnostics = [...diagnosticsOf(loaded), ...runs.flatMap((each) => each.diagnostics)];
  const updated = runs.reduce((count, { update }) => count + update.write.length + update.remove.length, 0);
  if (results.length + diagnostics.length + updated === 0) {
    const what =
      options.filter === undefined ? "is there for that editor and path" : `matches ${quoted(options.filter)}`;
    throw new UsageError(`no snippet ${what}, so nothing was tested`, "check --filter, --editor and the path");
  }
  for (const { root, update } of runs) {
    writeBelow(root, update.write);
    for (const name of update.remove) removeBelow(root, name);
  }

  const narrowing = [
    ...(options.editor ?? []).flatMap((id) => ["--editor", id]),
    ...(options.filter === undefined ? [] : ["--filter", options.filter]),
  ];
  const acceptCommand = ["snipsmith", "test", "--update", ...paths, ...narrowing].map(shellWord).join(" ");
  const report = FORMATS[options.format]({ results, diagnostics, acceptCommand });
  if (report !== "") print(report);
  const updates = options.update ? ` Updated ${counted(updated, "golden file")}.` : "";
  if (results.length > 0 || updated > 0) (options.format === "pretty" ? print : tell)(summary(results) + updates);
  return hasErrors(diagnostics) || results.some(({ status }) => status !== "pass") ? EXIT.faults : EXIT.done;
}

function selectionIn({ folder }: Pack, scope: Scope, { editor, filter }: TestOptions): Selection {
  const isWhole = scope.includes(folder.root);
  return {
    editors: EDITOR_IDS.filter((id) => editor?.includes(id) ?? true),
    isEverything: isWhole && !editor && filter === undefined,
    includes(id, file, snippet): boolean {
      if (!isWhole && (file === undefined || !scope.includes(snippet?.file.source.path ?? folder.pathOf(file))))
        return false;
      if (filter === undefined) return true;
      return [id, snippet?.name, ...(snippet?.prefixes.map(({ value }) => value) ?? [])].some((text) =>
        text?.includes(filter),
      );
    },
  };
}

function summary(results: readonly TestResult[]): string {
  const count = (test: (result: TestResult) => boolean): number => results.filter(test).length;
  const [passed = 0, failed = 0, missing = 0] = ["pass", "fail", "missing"].map((wanted) =>
    count(({ status }) => status === wanted),
  );
  const authored = count(({ kind }) => kind === "test");
  const verdict = `${withCommas(passed)} passed, ${withCommas(failed)} failed${missing > 0 ? `, ${withCommas(missing)} missing` : ""}`;
  return `${counted(results.length - authored, "golden expansion")} and ${counted(authored, "test")}: ${verdict}.`;
}
