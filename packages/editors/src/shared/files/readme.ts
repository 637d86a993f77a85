import { type Manifest, printKeyBinding, type Snippet, type SnippetFile } from "@snipsmith/pack";
import { oncePerLanguages } from "../by-languages.ts";
import type { Lowered } from "../lowered.ts";
import { escapeMarkdown } from "./markup.ts";

export function summaryOf({ description, displayName }: Manifest): string {
  return description ?? `Snippets from ${displayName}`;
}

/** The page of a pack that has no README of its own. */
export function readme(manifest: Manifest, snippets: readonly Lowered[]): string {
  return `# ${escapeMarkdown(manifest.displayName)}\n\n${escapeMarkdown(summaryOf(manifest))}\n${snippetTables(snippets)}`;
}

interface Row {
  readonly triggers: string;
  readonly row: string;
}

/** Each package has the table, and most snippets have the same prefixes in all. */
const lastRowsByFile = new WeakMap<SnippetFile, Map<Snippet, Row>>();

function rowOf({ snippet, prefixes }: Lowered): string {
  const keys = snippet.keys.map(({ value }) => `(${printKeyBinding(value)})`);
  const triggers = (keys.length > 0 ? [...prefixes, ...keys] : prefixes).join(", ");
  const lastRows = lastRowsByFile.get(snippet.file) ?? new Map<Snippet, Row>();
  if (lastRows.size === 0) lastRowsByFile.set(snippet.file, lastRows);
  const last = lastRows.get(snippet);
  if (last?.triggers === triggers) return last.row;
  const row = `| ${escapeMarkdown(triggers)} | ${escapeMarkdown(snippet.name)} | ${escapeMarkdown(snippet.description ?? "")} |\n`;
  lastRows.set(snippet, { triggers, row });
  return row;
}

/** Lists the snippets in a table for each set of languages. */
export function snippetTables(snippets: readonly Lowered[]): string {
  const sections = new Map<string, string[]>();
  const rowsOf = oncePerLanguages((languages) => {
    const title = languages.map(({ id }) => id).join(", ") || "Every language";
    const rows = sections.get(title) ?? [];
    sections.set(title, rows);
    return rows;
  });
  for (const each of snippets) rowsOf(each.snippet.languages).push(rowOf(each));
  const tables = [...sections].map(
    ([title, rows]) =>
      `\n## ${escapeMarkdown(title)}\n\n| Prefix | Name | Description |\n|---|---|---|\n${rows.join("")}`,
  );
  return tables.join("");
}
