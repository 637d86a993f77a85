// Runs in a worker thread, so that an archive is made while the main thread builds the next editor.
import { getPriority, setPriority } from "node:os";
import { parentPort } from "node:worker_threads";
import { zip } from "@snipsmith/editors/zip";
import type { OutputFile } from "@snipsmith/pack";

// With V8's own threads there are more than two cores can run, and the main one must not wait its turn.
// Elsewhere a priority is the whole process's.
if (process.platform === "linux") setPriority(Math.min(getPriority() + 10, 19));

parentPort?.on("message", ([paths, contents]: [string[], OutputFile["content"][]]) =>
  parentPort?.postMessage(zip(paths.map((path, at) => ({ path, content: contents[at] ?? "" })))),
);
