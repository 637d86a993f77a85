import type { EditorId, OutputFile, Pack, Snippet } from "@snipsmith/pack";
import { validators } from "#generated/shared/files/validators";
import { lower } from "./editors.ts";
import { languagesMissingFrom } from "./missing-languages.ts";
import { jsonFile, listInParts } from "./shared/files/json-file.ts";
import type { Lowered } from "./shared/lowered.ts";

const PATH = "report.json";
const LIST_END = "\n\t]";

/** `report.json`: what became of each snippet in each editor, and the languages that an editor lacks. */
export function reportFile(pack: Pack, editors: readonly EditorId[]): OutputFile {
  const entryOf = (snippet: Snippet): object => {
    const targets: Partial<Record<EditorId, Pick<Lowered, "status" | "reasons">>> = {};
    for (const editor of editors) {
      const { status, reasons } = lower(pack, snippet, editor);
      targets[editor] = { status, reasons };
    }
    return { id: snippet.id, file: snippet.file.name, targets };
  };
  const entries = listInParts(pack.snippets, (part) => {
    const json = printed({ snippets: part.map(entryOf) });
    return json.slice(json.indexOf("[") + 1, json.lastIndexOf(LIST_END));
  });
  const missing = editors.flatMap((editor) =>
    languagesMissingFrom(pack, editor).map(({ language, snippets: { length }, reason }) => ({
      editor,
      language: language.id,
      snippets: length,
      reason,
    })),
  );
  const missingLanguages = missing.length > 0 ? missing : undefined;
  const frame = printed({ snippets: [], missingLanguages });
  const inside = frame.indexOf("[") + 1;
  const [head, tail] = [frame.slice(0, inside), LIST_END + frame.slice(inside + 1)];
  return { path: PATH, content: Buffer.concat([Buffer.from(head), ...entries, Buffer.from(tail)]) };
}

function printed(report: object): string {
  return jsonFile(validators.report, PATH, report).content;
}
