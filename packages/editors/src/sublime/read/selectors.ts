import type { Language, LanguageTable } from "@snipsmith/pack";

/** Scopes that are wider than, or lie around, the one that a language's selector names. */
const ROOT_SCOPES: ReadonlyMap<string, string> = new Map([
  ["text.html", "html"],
  ["text.html.php", "php"],
  ["embedding.php", "php"],
]);

/** The parts between top-level commas, with white space tidied. */
export function selectorChoices(selector: string): string[] {
  const choices = [""];
  let depth = 0;
  for (const character of selector) {
    depth += Number(character === "(") - Number(character === ")");
    if (character === "," && depth === 0) choices.push("");
    else choices[choices.length - 1] += character;
  }
  return choices.map((choice) => choice.replace(/\s+/g, " ").trim()).filter(Boolean);
}

/** The scope names that a selector asks for, without those that it rules out. */
export function wantedScopes(selector: string): string[] {
  return selector.replace(/(?<![\w+])-\s*(\([^()]*\)|[\w.+\s]*[\w.+-]*)/g, " ").match(/[\w+][\w.+-]*/g) ?? [];
}

export function isWithin(scope: string, wider: string): boolean {
  return scope === wider || scope.startsWith(`${wider}.`);
}

export interface SelectorReading {
  readonly languages: readonly string[];
  /** Whether those languages' own selectors say the same, so that the selector need not be kept. */
  readonly isExact: boolean;
}

export function selectorReader(table: LanguageTable): (selector: string) => SelectorReading {
  const byScope = new Map<string, Language>([...ROOT_SCOPES].map(([scope, id]) => [scope, table.resolve(id)]));
  for (const language of table.all()) {
    for (const scope of wantedScopes(language.sublime ?? "")) {
      // Where languages share a scope, the one that it is named after has it.
      if (!byScope.has(scope) || scope.endsWith(`.${language.id}`)) byScope.set(scope, language);
    }
  }
  const languageOf = (scope: string): Language | undefined =>
    byScope.get(scope) ?? (scope.includes(".") ? languageOf(scope.slice(0, scope.lastIndexOf("."))) : undefined);

  return (selector) => {
    const languages = [...new Set(wantedScopes(selector).flatMap((scope) => languageOf(scope.slice(0, 200)) ?? []))];
    const sorted = (text: string): string => [...new Set(selectorChoices(text))].sort().join();
    const isExact = sorted(selector) === sorted(languages.map(({ sublime }) => sublime).join());
    return { languages: languages.map(({ id }) => id), isExact };
  };
}
