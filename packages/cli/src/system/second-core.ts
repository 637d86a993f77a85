import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { OutputFile } from "@snipsmith/pack";

export interface SecondCore {
  /** Gives undefined if the thread has failed, or is released first. */
  zip(files: readonly OutputFile[]): Promise<Uint8Array | undefined>;
  release(): void;
}

/** Starts a thread that makes archives, where there is a core for it. */
export function secondCore(): SecondCore | undefined {
  if (availableParallelism() < 2) return undefined;
  // Its garbage is short-lived, and a young heap of the usual size would add a tenth to a build's memory.
  const resourceLimits = { maxYoungGenerationSizeMb: 2 };
  const worker = new Worker(new URL("zipping-thread.cjs", import.meta.url), { resourceLimits });
  const waiting: ((archive: Uint8Array | undefined) => void)[] = [];
  let hasEnded = false;
  const giveUp = (): void => {
    hasEnded = true;
    for (const answer of waiting.splice(0)) answer(undefined);
  };
  worker.on("message", (archive: Uint8Array) => waiting.shift()?.(archive));
  worker.on("error", giveUp).on("exit", giveUp);
  return {
    zip: (files) =>
      new Promise((answer) => {
        waiting.push(answer);
        if (hasEnded) giveUp();
        // Two flat lists cross to the thread much sooner than thousands of objects.
        else worker.postMessage([files.map(({ path }) => path), files.map(({ content }) => content)]);
      }),
    release() {
      giveUp();
      void worker.terminate();
    },
  };
}
