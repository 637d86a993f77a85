import type { Language } from "@snipsmith/pack";

/** The snippets of a file mostly share one list of languages, so what follows from a list is worked out once. */
export function oncePerLanguages<Result extends object | string | number>(
  workOut: (languages: readonly Language[]) => Result,
): (languages: readonly Language[]) => Result {
  const known = new Map<readonly Language[], Result>();
  return (languages) => {
    let result = known.get(languages);
    if (result === undefined) {
      result = workOut(languages);
      known.set(languages, result);
    }
    return result;
  };
}
