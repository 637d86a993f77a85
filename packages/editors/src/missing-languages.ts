import { EDITOR_FORMATS, type EditorId, type Language, type Pack, type Snippet } from "@snipsmith/pack";
import { EDITORS, lower } from "./editors.ts";
import { oncePerLanguages } from "./shared/by-languages.ts";
import { variantFor } from "./shared/lowered.ts";

/** A language of the pack that an editor does not have. */
export interface MissingLanguage {
  readonly language: Language;
  /** Those that are not offered in it. */
  readonly snippets: readonly Snippet[];
  readonly reason: string;
}

/** Told once for each language, since it says nothing of what a snippet inserts in the others. */
export function languagesMissingFrom(pack: Pack, editor: EditorId): MissingLanguage[] {
  const { title, languageKeys } = EDITORS[editor];
  const found = new Map<Language, Snippet[]>();
  const lackingOf = oncePerLanguages((languages) => languages.filter((each) => languageKeys(each).length === 0));
  for (const snippet of pack.snippets) {
    const lacking = lackingOf(snippet.languages);
    if (lacking.length === 0 || !snippet.targets.includes(editor)) continue;
    for (const language of lacking) {
      if (variantFor(lower(pack, snippet, editor).variants, language)) continue;
      const snippets = found.get(language) ?? [];
      snippets.push(snippet);
      found.set(language, snippets);
    }
  }
  const remedy = EDITOR_FORMATS[editor].languageKey
    ? `; give \`${editor}\` under \`customLanguages\` in pack.yaml`
    : "";
  return [...found].map(([language, snippets]) => ({
    language,
    snippets,
    reason: `Snipsmith does not know what ${title} calls \`${language.id}\`${remedy}`,
  }));
}
