import type { Pack } from "@snipsmith/pack";
import { manifestFile, type SnippetDraft, snippetFile } from "@snipsmith/pack/write";
import { writeFilesBelow } from "../lib/files.ts";

const LANGUAGES = ["javascript", "typescript", "python", "go", "ruby", "php", "rust", "java", "c", "lua"];

/** The shapes of real snippets, roughly as common as they are in friendly-snippets. */
const BODIES = [
  "import name# from module;",
  "call#(${1:first}, ${2:second});",
  "value#.method(${1:argument})$0",
  "block# (${1:condition}) {\n\t${2:statement};\n\t$0\n}",
  'resource "kind#" "${1:name}" {\n\tregion = "${2:north}"\n\tsize = ${3:10}\n\ttags = []\n}',
  "for (${1:i} = 0; $1 < ${2:count#}; $1++) {\n\t$0\n}",
  "plain text number #",
  "let ${1:name} = ${2:value#}",
  "mode# = ${1|fast,safe,small|};",
  "class ${1:${TM_FILENAME_BASE/(.*)/${1:/pascalcase}/}}# {\n\t${2:field}${3: = ${4:0}};\n}",
];

export function syntheticSnippets(count: number): SnippetDraft[] {
  return Array.from({ length: count }, (_, place) => ({
    id: `snippet ${place}`,
    prefix: [`p${place}`],
    description: `What snippet ${place} is for`,
    languages: [LANGUAGES[Math.floor((place / count) * LANGUAGES.length)] ?? ""],
    body: (BODIES[place % BODIES.length] ?? "").replace("#", String(place)),
  }));
}

export function firstSnippets({ snippets }: Pack, count: number): SnippetDraft[] {
  return snippets.slice(0, count).map(({ id, prefixes, description, languages, body }, place) => ({
    id: `${id} ${place}`,
    prefix: prefixes.map(({ value }) => value),
    description,
    languages: languages.map((language) => language.id),
    body: body.parsed.source,
  }));
}

export function writePack(root: string, snippets: readonly SnippetDraft[], perFile: number): string {
  const files = Array.from({ length: Math.ceil(snippets.length / perFile) }, (_, file) =>
    snippetFile({ stem: `file-${file}`, snippets: snippets.slice(file * perFile, (file + 1) * perFile) }),
  );
  return writeFilesBelow(root, [manifestFile({ name: "synthetic" }), ...files]);
}
