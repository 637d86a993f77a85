import {
  applyEdits,
  type Diagnostic,
  encodeSource,
  type FileSystem,
  type LoadedPack,
  overlaidFileSystem,
  type SourceFile,
  type TextEdit,
} from "@snipsmith/pack";
import { lintPacks } from "./lint.ts";

/** One fix can uncover another, as when it closes a placeholder. Real bodies settle in two or three passes. */
const MAX_PASSES = 10;

export interface FixOutcome {
  /** The new content of each file that changed. Nothing has been written. */
  readonly files: readonly SourceFile[];
  readonly fixCount: number;
  readonly loaded: readonly LoadedPack[];
}

/** Applies fixes in memory until none is left. A file whose fixes would keep it from loading is left as it was. */
export function fixPacks(
  disk: FileSystem,
  load: (disk: FileSystem) => LoadedPack[],
  isWanted: (diagnostic: Diagnostic) => boolean,
): FixOutcome {
  const files = new Map<string, SourceFile>();
  const abandoned = new Set<string>();
  const loadWith = (sources: Iterable<SourceFile>): LoadedPack[] =>
    load(overlaidFileSystem(disk, new Map([...sources].map((file) => [file.path, encodeSource(file)]))));
  const faultsIn = (all: readonly LoadedPack[], path: string): number =>
    all.flatMap(({ diagnostics }) => diagnostics).filter(({ location }) => location.file.path === path).length;

  let loaded = load(disk);
  let fixCount = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const diagnostics = lintPacks(loaded.flatMap(({ pack }) => pack ?? [])).filter(
      (each) => each.fix && isWanted(each) && !abandoned.has(each.location.file.path),
    );
    if (diagnostics.length === 0) break;
    const edited = fixOnce(diagnostics);
    const trial = loadWith([...files.values(), ...edited.map(({ file }) => file)]);
    const broken = edited.filter(({ file }) => faultsIn(trial, file.path) > faultsIn(loaded, file.path));
    for (const each of edited) {
      if (broken.includes(each)) abandoned.add(each.file.path);
      else {
        files.set(each.file.path, each.file);
        fixCount += each.count;
      }
    }
    loaded = broken.length === 0 ? trial : loadWith(files.values());
  }
  return { files: [...files.values()], fixCount, loaded };
}

/** Of fixes that overlap, the first is applied and the others wait for the next pass. */
function fixOnce(diagnostics: readonly Diagnostic[]): { file: SourceFile; count: number }[] {
  const byFile = new Map<SourceFile, { edits: TextEdit[]; count: number; end: number }>();
  for (const { fix, location } of diagnostics) {
    const chosen = byFile.get(location.file) ?? { edits: [], count: 0, end: -1 };
    if (location.start < chosen.end) continue;
    const edits = fix?.edits ?? [];
    if (edits.some(({ start }) => start <= chosen.end)) continue;
    for (const edit of edits) {
      chosen.edits.push(edit);
      chosen.end = Math.max(chosen.end, edit.end);
    }
    chosen.count++;
    byFile.set(location.file, chosen);
  }
  return [...byFile].map(([file, { edits, count }]) => ({
    file: { ...file, text: applyEdits(file.text, edits) },
    count,
  }));
}
