import { escapeMarkdown } from "@snipsmith/editors";
import { json, visible } from "../../reporting/text.ts";
import { paint } from "../../system/terminal.ts";
import { type Bump, type Comparison, whereOf } from "./compare.ts";

const WHY: Record<Bump, string> = {
  major: "people lose something that they type",
  minor: "people gain something, and lose nothing",
  patch: "snippets change, and all are reached as before",
  none: "nothing changes for users",
};

interface Style {
  name(text: string): string;
  plain(text: string): string;
}

/** Losses come first, as they are what a review must not miss. */
function sections({ snippets, triggers }: Comparison, { name, plain }: Style): [title: string, lines: string[]][] {
  const ofSnippets = (wanted: string): string[] =>
    snippets
      .filter(({ change }) => change === wanted)
      .map(
        ({ id, from, file, aspects }) =>
          `${from === undefined ? "" : `${name(from)} → `}${name(id)} (${plain(file)})${aspects.length > 0 ? `: ${aspects.join(", ")}` : ""}`,
      );
  const ofTriggers = (wanted: string): string[] =>
    triggers
      .filter(({ change }) => change === wanted)
      .map(
        (each) =>
          `${each.kind === "key" ? "key " : ""}${name(each.trigger)} in ${plain(whereOf(each))} (${plain(each.snippet)})`,
      );
  const all: [string, string[]][] = [
    ["Snippets removed", ofSnippets("removed")],
    ["Prefixes removed", ofTriggers("removed")],
    ["Snippets renamed", ofSnippets("renamed")],
    ["Snippets changed", ofSnippets("changed")],
    ["Snippets added", ofSnippets("added")],
    ["Prefixes added", ofTriggers("added")],
  ];
  return all.filter(([, lines]) => lines.length > 0);
}

function verdict({ bump }: Comparison, strong: (text: string) => string): string {
  return bump === "none" ? `No bump is needed: ${WHY.none}.` : `Needs a ${strong(bump)} bump: ${WHY[bump]}.`;
}

function pretty(comparisons: readonly Comparison[], ref: string): string {
  const style: Style = { name: (text) => paint.cyan(visible(text)), plain: visible };
  const packs = comparisons.map((each) => [
    paint.bold(`${each.pack} since ${visible(ref)}`),
    ...sections(each, style).flatMap(([title, lines]) => [`  ${title}`, ...lines.map((line) => `    ${line}`)]),
    `  ${verdict(each, paint.bold)}`,
  ]);
  return packs.map((lines) => lines.join("\n")).join("\n\n");
}

/** Code spans keep a name from being markup, a mention or a link; one with odd characters is escaped instead. */
function markdown(comparisons: readonly Comparison[], ref: string): string {
  const style: Style = {
    name: (text) => (/^[^`<\s][^`<\n]*$/.test(text) ? `\`${text}\`` : escapeMarkdown(text)),
    plain: escapeMarkdown,
  };
  const packs = comparisons.map((each) => [
    `### ${escapeMarkdown(each.pack)} since ${style.name(ref)}`,
    verdict(each, (text) => `**${text}**`),
    ...sections(each, style).map(([title, lines]) => `**${title}**\n\n${lines.map((line) => `- ${line}`).join("\n")}`),
  ]);
  return packs.flat().join("\n\n");
}

export const FORMATS = {
  pretty,
  markdown,
  json: (packs: readonly Comparison[], ref: string): string => json({ ref, packs }),
};
