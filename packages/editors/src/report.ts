import type { EditorId, OutputFile, Pack } from "@snipsmith/pack";
import { validators } from "#generated/shared/files/validators";
import { lower } from "./editors.ts";
import { languagesMissingFrom } from "./missing-languages.ts";
import { jsonFile } from "./shared/files/json-file.ts";
import type { Lowered } from "./shared/lowered.ts";

/** `report.json`: what became of each snippet in each editor, and the languages that an editor lacks. */
export function reportFile(pack: Pack, editors: readonly EditorId[]): OutputFile {
  const snippets = pack.snippets.map((snippet) => {
    const targets: Partial<Record<EditorId, Pick<Lowered, "status" | "reasons">>> = {};
    for (const editor of editors) {
      const { status, reasons } = lower(pack, snippet, editor);
      targets[editor] = { status, reasons };
    }
    return { id: snippet.id, file: snippet.file.name, targets };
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
  return jsonFile(validators.report, "report.json", { snippets, missingLanguages });
}
