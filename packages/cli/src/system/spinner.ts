// Runs in a worker thread, because the work that it shows keeps the main thread busy.
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { DRAWING, DRAWN, RUNNING, type SpinnerData } from "./spinner-state.ts";

const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const { state, label, since }: SpinnerData = workerData;

Atomics.wait(state, 0, RUNNING, since + 1000 - Date.now());
for (let frame = 0, from = RUNNING; Atomics.compareExchange(state, 0, from, DRAWING) === from; frame++, from = DRAWN) {
  writeSync(2, `\r\x1b[K${FRAMES[frame % FRAMES.length]} ${label}… ${Math.floor((Date.now() - since) / 1000)} s`);
  Atomics.store(state, 0, DRAWN);
  Atomics.wait(state, 0, DRAWN, 100);
}
