import { child, type YamlEntry, type YamlMapping, type YamlNode } from "../yaml/nodes.ts";

const TEXT_KEYS: ReadonlySet<string> = new Set(["name", "description", "body", "prefix"]);

/** A masked value could not be read, and an empty one may be a comment that has swallowed the text. */
const isText = (node: YamlNode): boolean => node.kind === "scalar" && node.value !== "" && !node.isMasked;

const areTexts = (node: YamlNode): boolean => (node.kind === "list" ? node.items.every(isText) : isText(node));

function isSimple(snippet: YamlNode): boolean {
  if (snippet.kind !== "mapping" || !snippet.entries.has("prefix") || !snippet.entries.has("body")) return false;
  for (const { key, value } of snippet.entries.values()) {
    if (!TEXT_KEYS.has(key.value) || !(key.value === "prefix" ? areTexts(value) : isText(value))) return false;
  }
  return true;
}

/**
 * The file without the snippets that are only a prefix, a body and their labels. Most are, and need no schema.
 * Undefined if that leaves nothing but its languages.
 */
export function withoutSimpleSnippets(file: YamlMapping): YamlMapping | undefined {
  const entry = file.entries.get("snippets");
  if (entry?.value.kind !== "mapping") return file;
  const entries = new Map<string, YamlEntry>();
  for (const each of entry.value.entries.values()) if (!isSimple(each.value)) entries.set(each.key.value, each);
  const languages = child(file, "languages");
  if (entries.size === 0 && file.entries.size === 2 && languages && areTexts(languages)) return undefined;
  const value = { ...entry.value, entries };
  return { ...file, entries: new Map(file.entries).set("snippets", { ...entry, value }) };
}
