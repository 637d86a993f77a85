import { editScalar, quoted } from "@snipsmith/pack";
import type { Rule } from "../rule.ts";
import { everySettings } from "../settings.ts";

export const unknownLanguage: Rule = {
  name: "unknown-language",
  severity: "error",
  summary: "a language id that no editor knows",
  explanation:
    "Languages have VS Code's ids; common other spellings such as `js` and `bash` work too. " +
    "A language that comes from an extension is declared under `customLanguages` in pack.yaml.",
  wrong: [{ yaml: "languages: [pyhton]\nbody: pass", at: ["pyhton"], fixed: "languages: [python]\nbody: pass" }],
  right: ["languages: [Python, tsx, bash]\nbody: pass"],
  *checkPacks(packs) {
    for (const pack of packs) {
      const seen = new Set<unknown>();
      for (const owner of everySettings(pack)) {
        if (seen.has(owner.writtenLanguages)) continue;
        seen.add(owner.writtenLanguages);
        for (const written of owner.writtenLanguages) {
          if (pack.languages.resolve(written.value).isKnown) continue;
          const near = pack.languages.suggest(written.value);
          const declare = "declare it under `customLanguages` in pack.yaml";
          const edits = editScalar(written, [{ start: 0, end: written.value.length, text: near ?? "" }]);
          yield {
            owner,
            message: `no editor knows the language ${quoted(written.value)}`,
            location: written,
            note: "its snippets are offered nowhere, unless an extension of VS Code adds this very id",
            help: near ? `did you mean \`${near}\`? If not, ${declare}` : `use VS Code's id, or ${declare}`,
            fix: near === undefined ? undefined : { safety: "unsafe", title: `Use ${near}`, edits },
          };
        }
      }
    }
  },
};
