import type { OutputFile } from "@snipsmith/pack";
import { validators } from "#generated/validators";
import type { JsonKind } from "./json-schemas.ts";

/** Checks data against what its reader accepts, since one bad entry makes an editor drop a whole file in silence. */
export function checkJson(kind: JsonKind, path: string, data: unknown): void {
  const validate = validators[kind];
  if (validate(data)) return;
  const [error] = validate.errors ?? [];
  throw new Error(`${path} would not load: ${error?.instancePath} ${error?.message}`);
}

export function jsonFile(kind: JsonKind, path: string, data: unknown): OutputFile {
  checkJson(kind, path, data);
  const text = JSON.stringify(data, null, "\t");
  // Half an emoji is legal JSON to JavaScript, and not to the readers written in Rust.
  const content = text.includes("\\ud")
    ? text.replace(/\\(?:ud[89a-f]..|.)/g, (escaped) => (escaped.length > 2 ? "\ufffd" : escaped))
    : text;
  return { path, content: `${content}\n` };
}
