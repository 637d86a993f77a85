import {
  dialectOf,
  type Fix,
  listed,
  type Pack,
  quoted,
  type Remedy,
  type Settings,
  type YamlScalar,
} from "@snipsmith/pack";
import { dialectRemedy } from "../remedies/dialect.ts";
import { replaceItem } from "../remedies/yaml-list.ts";
import type { Finding, Rule } from "../rule.ts";
import { everySettings } from "../settings.ts";

const NOWHERE = "its snippets are offered nowhere, unless an extension of VS Code adds this very id";

export const unknownLanguage: Rule = {
  name: "unknown-language",
  severity: "error",
  summary: "a language id that no editor knows, or that was made up for a framework",
  explanation:
    "Languages have VS Code's ids; common other spellings such as `js` and `bash` work too. " +
    "A language that comes from an extension is declared under `customLanguages` in pack.yaml. " +
    "An id such as `rails` or `jsdoc` means a real language and a condition, which `when` can say. " +
    "Another spelling of a language that is listed too does no harm, and is only remarked on.",
  wrong: [
    {
      yaml: "languages: [pyhton, gd]\nbody: pass",
      at: ["pyhton", "gd"],
      fixed: "languages: [python, gdscript]\nbody: pass",
    },
    { yaml: "languages: [nolang]\nbody: pass", at: ["nolang"] },
    { yaml: "languages: c, cpp\nbody: f();", at: ["c, cpp"], fixed: "languages: [c, cpp]\nbody: f();" },
    {
      yaml: "languages: [rails]\nbody: has_many :$1",
      at: ["rails"],
      fixed: "languages: [ruby]\nwhen: {dependency: rails}\nbody: has_many :$1",
    },
  ],
  right: ["languages: [Python, tsx, bash]\nbody: pass"],
  *checkPacks(packs) {
    for (const pack of packs) {
      const seen = new Set<unknown>();
      for (const owner of everySettings(pack)) {
        if (seen.has(owner.writtenLanguages)) continue;
        seen.add(owner.writtenLanguages);
        for (const written of owner.writtenLanguages) {
          const finding = check(pack, owner, written);
          if (finding) yield { owner, ...finding };
        }
      }
    }
  },
};

function check(pack: Pack, owner: Settings, written: YamlScalar): Finding | undefined {
  const language = pack.languages.resolve(written.value);
  const dialect = pack.languages.isCustom(language) ? undefined : dialectOf(language.id);
  if (dialect) {
    if (language.isKnown && owner.languages.some(({ id }) => dialect.languages.includes(id))) return undefined;
    return {
      message: `${quoted(written.value)} is not the language of any file`,
      location: written,
      note: "VS Code never offers its snippets, unless an extension adds this very id",
      confidence: language.isKnown ? "suspicion" : undefined,
      ...dialectRemedy(pack, owner, written, dialect),
    };
  }
  if (language.isKnown) return undefined;
  const message = `no editor knows the language ${quoted(written.value)}`;
  const { ids, isEvident } = pack.languages.readingsOf(written.value);
  const listedToo = isEvident ? owner.languages.find(({ id }) => ids.includes(id)) : undefined;
  if (listedToo) {
    const help = `${quoted(listedToo.id)} is listed too; remove this one, unless an extension of VS Code adds it`;
    return { message, location: written, help, confidence: "remark" };
  }
  return { message, location: written, note: NOWHERE, ...remedy(pack, written) };
}

function remedy({ languages }: Pack, written: YamlScalar): Remedy {
  if (/^(\*|all|any|global)$/i.test(written.value)) return { help: "for every language, write `languages: []`" };
  const use = (ids: readonly string[], safety: Fix["safety"] = "unsafe"): Fix => ({
    safety,
    title: `Use ${listed(ids)}`,
    edits: [replaceItem(written, ids)],
  });
  const { ids, isEvident } = languages.readingsOf(written.value);
  const parts = written.value.split(/[\s,;|]+/).filter(Boolean);
  const areKnown = parts.every((part) => languages.resolve(part).isKnown);
  if (parts.length > 1 && (written.value.includes(",") || (areKnown && !isEvident))) {
    const help = `a list needs brackets and commas: ${quoted(`[${parts.join(", ")}]`)}`;
    return { help, fix: use(parts, areKnown && written.value.includes(",") ? "safe" : "unsafe") };
  }
  const declare = "declare it under `customLanguages` in pack.yaml";
  if (ids.length === 0) return { help: `use VS Code's id, or ${declare}` };
  const help = `did you mean ${listed(ids.map(quoted), "or")}? If not, ${declare}`;
  return isEvident ? { help, fix: use(ids) } : { help, alternatives: ids.map((id) => use([id])) };
}
