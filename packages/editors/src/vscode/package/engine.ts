import { bodyIn, usKeyName } from "@snipsmith/pack";
import { type FieldNode, fieldsOf } from "@snipsmith/syntax";
import type { Lowered } from "../../shared/lowered.ts";
import { behaviourOf } from "./snippet-files.ts";

/** The minor version that every pack needs, which has all features but those below. */
const OLDEST = 70;

/** The minor version of VS Code that each feature needs. */
const FIRST_VERSIONS: ReadonlyMap<string, number> = new Map([
  ["keys: three presses or more", 77],
  ["$CURRENT_TIMEZONE_OFFSET", 78],
  ["keys: f20 to f24", 79],
  ["code", 90],
  ["$TM_DIRECTORY_BASE", 106],
  ["/kebabcase", 108],
  ["/snakecase", 108],
  ["include and exclude", 109],
  // 1.117 lacks these three, and 1.133 is the first build that was seen to have them.
  ["$CURRENT_MILLISECOND", 133],
  ["$CURRENT_MILLISECONDS_UNIX", 133],
  ["$CURRENT_TIMEZONE_NAME", 133],
]);

/** An older VS Code would ignore a feature in silence, or insert a variable's name, so it is kept from installing. */
export function oldestEngine(snippets: readonly Lowered[]): string {
  const features = new Set<string>();
  for (const each of snippets) addFeatures(features, each);
  return `^1.${[...features].reduce((minor, feature) => Math.max(minor, FIRST_VERSIONS.get(feature) ?? 0), OLDEST)}.0`;
}

function addFeatures(features: Set<string>, lowered: Lowered): void {
  const { snippet } = lowered;
  const { keys, include, exclude } = snippet;
  const { nodes, flatText } = bodyIn(snippet, "vscode");
  if (flatText === undefined) for (const field of fieldsOf(nodes)) addFieldFeatures(features, field);
  if (include.length + exclude.length > 0) features.add("include and exclude");
  if (behaviourOf(lowered)) features.add("code");
  for (const { value: presses } of keys) {
    if (presses.length > 2) features.add("keys: three presses or more");
    if (presses.some(({ key }) => /^f2\d$/.test(usKeyName(key)))) features.add("keys: f20 to f24");
  }
}

function addFieldFeatures(features: Set<string>, field: FieldNode): void {
  if (field.kind === "variable") features.add(`$${field.name}`);
  if (!field.transform) return;
  for (const part of field.transform.format) if (part.kind === "group") features.add(`/${part.modifier}`);
}
