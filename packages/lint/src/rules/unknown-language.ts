import { editScalar, type Pack, quoted, type YamlScalar } from "@snipsmith/pack";
import type { Finding, Rule } from "../rule.ts";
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
          yield {
            owner,
            message: `no editor knows the language ${quoted(written.value)}`,
            location: written,
            note: "its snippets are offered nowhere, unless an extension of VS Code adds this very id",
            ...remedy(pack, written),
          };
        }
      }
    }
  },
};

function remedy({ languages }: Pack, written: YamlScalar): Pick<Finding, "help" | "fix"> {
  if (/^(\*|all|any|global)$/i.test(written.value)) return { help: "for every language, write `languages: []`" };
  const near = languages.suggest(written.value);
  const declare = "declare it under `customLanguages` in pack.yaml";
  if (near === undefined) return { help: `use VS Code's id, or ${declare}` };
  const help = `did you mean \`${near}\`? If not, ${declare}`;
  // `django` may be `django-html` or Python, so only a slip of a letter or two is fixed.
  if (near.length > written.value.length + 2) return { help };
  const edits = editScalar(written, [{ start: 0, end: written.value.length, text: near }]);
  return { help, fix: { safety: "unsafe", title: `Use ${near}`, edits } };
}
