import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { EDITORS, emittedFor, type PackageOptions } from "@snipsmith/editors";
import { reportFile } from "@snipsmith/editors/packaging";
import type { EditorId, OutputFile, Pack } from "@snipsmith/pack";

export type Target = EditorId | "catalog";

/** With fewer snippets, a thread takes longer to start than their archives take to make. */
const WORTH_A_THREAD = 1000;
const THREAD_GRACE_MS = 300;

/** One editor's files, relative to its own folder; none if it gets no snippet. */
export async function editorFiles(pack: Pack, editor: EditorId, options: PackageOptions = {}): Promise<OutputFile[]> {
  const snippets = emittedFor(pack, editor);
  return snippets.length === 0 ? [] : (await EDITORS[editor].loadPackager())(pack, snippets, options);
}

/** The editors that a build reports on: those that the pack, or any part of it, has as targets. */
export function editorsOf(pack: Pack, targets: readonly Target[] | undefined): EditorId[] {
  const own = Object.values(EDITORS).filter(
    ({ id }) => pack.targets.includes(id) || pack.manifest.settings.targets.includes(id),
  );
  return own.map(({ id }) => id).filter((id) => targets?.includes(id) ?? true);
}

/** Every file of a build, relative to the output folder. Nothing is written. */
export async function planBuild(
  pack: Pack,
  targets: readonly Target[] | undefined,
  options: PackageOptions,
): Promise<OutputFile[]> {
  const editors = editorsOf(pack, targets);
  const wantsThread = editors.length > 1 && pack.snippets.length >= WORTH_A_THREAD;
  const thread = wantsThread ? (await import("../../system/second-core.ts")).secondCore() : undefined;
  try {
    const pending: Promise<OutputFile[]>[] = [];
    for (const editor of editors) {
      const own = editorFiles(pack, editor, { ...options, zipElsewhere: thread?.zip });
      pending.push(own.then((files) => files.map(({ path, content }) => ({ path: `${editor}/${path}`, content }))));
      // By the next turn an archive has gone to the other thread, and the next editor can start.
      await Promise.race([...pending.slice(-1), nextTurn()]);
    }
    const report = reportFile(pack, editors);
    const packaged = Promise.all(pending);
    const editorsFiles = async (): Promise<OutputFile[]> => {
      // On a busy machine the thread may get no turn, and what it has not finished is then done here.
      await Promise.race([packaged, sleep(THREAD_GRACE_MS, undefined, { ref: false })]);
      thread?.release();
      return (await packaged).flat();
    };
    if (!(targets?.includes("catalog") ?? true)) return [...(await editorsFiles()), report];
    const { catalogFile } = await import("@snipsmith/catalog");
    const catalog = await catalogFile(pack, async () => (await editorsFiles()).map(({ path }) => path));
    return [...(await packaged).flat(), catalog, report];
  } finally {
    thread?.release();
  }
}
