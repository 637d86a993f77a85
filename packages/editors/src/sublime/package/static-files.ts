import type { OutputFile } from "@snipsmith/pack";
import { validators } from "#generated/sublime/package/validators";
import { jsonFile } from "../../shared/files/json-file.ts";
import { escapeMarkup, NOT_XML } from "../../shared/files/markup.ts";
import { distinctFileStems, fileStem } from "../../shared/files/names.ts";
import { isTabTrigger } from "../lower/index.ts";
import { type Entry, stableStem } from "./entries.ts";

export function oneLine(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}

function element(name: string, text: string | undefined): string {
  return text ? `\t<${name}>${escapeMarkup(text)}</${name}>\n` : "";
}

function snippetXml({ snippet, scope, contents }: Entry, trigger: string | undefined): string {
  // Only the first CDATA section is read, so the usual way of splitting `]]>` would cut the body short.
  const content = /\]\]>|\r/.test(contents) ? escapeMarkup(contents) : `<![CDATA[${contents}]]>`;
  const description = element("description", oneLine(snippet.description ?? snippet.name));
  return `<snippet>\n\t<content>${content}</content>\n${element("tabTrigger", trigger)}${element("scope", scope)}${description}</snippet>\n`;
}

/** A snippet file for each tab trigger, and a completion for what a snippet file cannot hold or the pack asks to be one. */
export function staticFiles(entries: readonly Entry[]): OutputFile[] {
  const files: OutputFile[] = [];
  const stems = distinctFileStems();
  const completions = new Map<string, object[]>();
  for (const entry of entries) {
    const { snippet, stem, scope, contents, triggers } = entry;
    const fitsXml = contents.search(NOT_XML) < 0;
    // A completion does not replace the punctuation that it starts with.
    const needsFile = (trigger: string): boolean => !snippet.completions || !/^[\p{L}\p{N}_]/u.test(trigger);
    const tabTriggers = fitsXml ? triggers.filter((trigger) => isTabTrigger(trigger) && needsFile(trigger)) : [];
    const isListedOnly = snippet.completions && triggers.length > 0;
    // Without a trigger, the file still puts the snippet in the command palette.
    for (const trigger of tabTriggers.length === 0 && fitsXml && !isListedOnly ? [undefined] : tabTriggers) {
      const name = stems.take(
        trigger === undefined || trigger === tabTriggers[0] ? stem : `${stem}.${stableStem(trigger)}`,
      );
      files.push({ path: `snippets/${name}.sublime-snippet`, content: snippetXml(entry, trigger) });
    }
    for (const trigger of fitsXml || triggers.length > 0 ? triggers : [oneLine(snippet.name) || stem]) {
      if (tabTriggers.includes(trigger)) continue;
      const details = snippet.description && escapeMarkup(oneLine(snippet.description));
      const list = completions.get(scope) ?? [];
      list.push({ trigger, contents, kind: "snippet", annotation: oneLine(snippet.name), details });
      completions.set(scope, list);
    }
  }
  for (const [scope, list] of completions) {
    const path = `${stems.take(`completions/${fileStem(scope || "everywhere")}`)}.sublime-completions`;
    files.push(
      jsonFile(validators.sublimeCompletions, path, { scope: scope || "source, text, embedding", completions: list }),
    );
  }
  return files;
}
