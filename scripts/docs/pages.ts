import { RULES, type Rule } from "@snipsmith/lint";
import type { OutputFile } from "@snipsmith/pack";
import { schemaFiles } from "@snipsmith/pack/write";
import { snipsmith } from "../lib/shell.ts";

const NOTICE = "<!-- Written by `pnpm docs:generate`. Edit the source, not this page. -->";

function yamlBlock(label: string, examples: readonly string[]): string[] {
  const gap = examples.some((example) => example.includes("\n")) ? "\n---\n" : "\n";
  return examples.length === 0 ? [] : [`${label}:\n\n\`\`\`yaml rule-example\n${examples.join(gap)}\n\`\`\``];
}

function ruleSection({ name, summary, explanation, wrong, right }: Rule): string {
  return [
    `## ${name}`,
    `Finds ${summary}. ${explanation}`,
    ...yamlBlock(
      "Reported",
      wrong.map(({ yaml }) => yaml),
    ),
    ...yamlBlock(
      "The same after `--unsafe-fixes`, where there is a fix",
      wrong.flatMap(({ fixed }) => fixed ?? []),
    ),
    ...yamlBlock("Left alone", right),
  ].join("\n\n");
}

function rulesPage(): string {
  const rows = RULES.map(({ name, severity, summary }) => `| [\`${name}\`](#${name}) | ${severity} | ${summary} |`);
  const introduction =
    "[Linting](linting.md) says how to set a rule's severity. Each example is the keys of one snippet, or a whole file, and is run by the tests.";
  return `${[NOTICE, "# Rules", introduction, ["| Rule | Default | Finds |", "|---|---|---|", ...rows].join("\n"), ...RULES.map(ruleSection)].join("\n\n")}\n`;
}

const CONVENTIONS = `Results go to standard output, and progress to standard error. Lines and columns count from 1. Colour follows the
terminal, \`NO_COLOR\` and \`FORCE_COLOR\`.

| Exit status | Meaning |
|--:|---|
| 0 | done |
| 1 | the pack has errors, a test failed, or a file had to be left alone |
| 2 | wrong usage, or a path that cannot be read or written |`;

function commandsPage(): string {
  const names = [
    ...(snipsmith(["--help"])
      .split("Commands:")[1]
      ?.matchAll(/^ {2}(?!help|snipsmith)(\w+)/gm) ?? []),
  ].map(([, name]) => name ?? "");
  const sections = names.map((name) => `## ${name}\n\n\`\`\`text\n${snipsmith([name, "--help"])}\`\`\``);
  return `${[NOTICE, "# Commands", CONVENTIONS, ...sections].join("\n\n")}\n`;
}

/** The parts of docs/ that come from the code. */
export function generatedDocs(): OutputFile[] {
  return [
    { path: "docs/rules.md", content: rulesPage() },
    { path: "docs/commands.md", content: commandsPage() },
    ...schemaFiles().map(({ path, content }) => ({ path: path.replace(/^[^/]*/, "docs/schemas"), content })),
  ];
}
