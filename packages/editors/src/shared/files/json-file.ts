import type { OutputFile } from "@snipsmith/pack";
import { wellFormedJson } from "@snipsmith/syntax";
import type { ValidateFunction } from "ajv";

/** Checks data against what its reader accepts, since one bad entry makes an editor drop a whole file in silence. */
export function checkJson(validate: ValidateFunction, path: string, data: unknown): void {
  if (validate(data)) return;
  const [error] = validate.errors ?? [];
  throw new Error(`${path} would not load: ${error?.instancePath} ${error?.message}`);
}

export function jsonFile(validate: ValidateFunction, path: string, data: unknown): OutputFile & { content: string } {
  checkJson(validate, path, data);
  return { path, content: `${wellFormedJson(JSON.stringify(data, null, "\t"))}\n` };
}

/** An object for keys that users choose. Any key is safe in it, and V8 does not work out a shape for each. */
export function dictionary<Value>(entries?: ReadonlyMap<string, Value>): Record<string, Value> {
  const byKey: Record<string, Value> = Object.create(null);
  entries?.forEach((value, key) => {
    byKey[key] = value;
  });
  return byKey;
}

const ITEMS_IN_PART = 100;

/**
 * The items of a long JSON list, with commas between the parts that `print` makes. As one string, the list would be
 * copied whole at each step, at two bytes a character if any needs them.
 */
export function listInParts<Item>(items: readonly Item[], print: (part: readonly Item[]) => string): Buffer[] {
  return Array.from({ length: Math.ceil(items.length / ITEMS_IN_PART) }, (_, place) =>
    Buffer.from((place > 0 ? "," : "") + print(items.slice(place * ITEMS_IN_PART, (place + 1) * ITEMS_IN_PART))),
  );
}
