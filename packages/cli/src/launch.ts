// What the `snipsmith` command runs: it sets V8 up and then loads `main`.
import { Chunks } from "./system/chunks.ts";
import { tuneForShortRun } from "./system/engine.ts";

/** Filled in by the bundler. */
declare const MAIN_CHUNK: string;

tuneForShortRun();
export const chunks = new Chunks(import.meta.dirname);
chunks.load(MAIN_CHUNK);
