import { type EmittedBody, lower, oncePerLanguages } from "@snipsmith/editors";
import { type Behaviour, type Language, type Pack, printKeyBinding, type Snippet } from "@snipsmith/pack";
import type { CatalogData, CatalogSnippet, CatalogTarget } from "./data.ts";

/** A list without repeats, which tells each item's place. */
class Table<Item> {
  readonly items: Item[] = [];
  readonly #places = new Map<unknown, number>();

  placeOf(item: Item, key: unknown = item): number {
    const place = this.#places.get(key) ?? this.items.push(item) - 1;
    this.#places.set(key, place);
    return place;
  }
}

function placeOfBody(bodies: EmittedBody[], body: EmittedBody): number {
  const place = bodies.findIndex(
    ({ text, translations, served }) =>
      text === body.text && translations === body.translations && served === body.served,
  );
  return place < 0 ? bodies.push(body) - 1 : place;
}

interface Collector {
  entryOf(snippet: Snippet): CatalogSnippet;
  /** All that the entries so far refer to. */
  tables(): Omit<CatalogData, "snippets">;
}

export function collector(pack: Pack): Collector {
  const [languages, languageSets, reasons] = [new Table<Language>(), new Table<number[]>(), new Table<string>()];
  const behaviours = new Table<Behaviour>();
  const placeOfBehaviour = (behaviour: Behaviour): number => behaviours.placeOf(behaviour, JSON.stringify(behaviour));
  const placeOfSet = oncePerLanguages((set) => {
    const places = set.map((language) => languages.placeOf(language));
    return languageSets.placeOf(places, places.join());
  });
  const placeOfReason = (reason: string): number => reasons.placeOf(reason);
  const stems = new Map(pack.files.map((file) => [file, file.name.replace(/^snippets\/|\.[^.]*$/g, "")]));

  const entryOf = (snippet: Snippet): CatalogSnippet => {
    const bodies: EmittedBody[] = [];
    const targets = pack.targets.map((editor): CatalogTarget => {
      const lowered = lower(pack, snippet, editor);
      const variants = lowered.variants.map(({ languages: set, body, behaviour }): CatalogTarget[2][number] =>
        behaviour
          ? [placeOfSet(set), placeOfBody(bodies, body), placeOfBehaviour(behaviour)]
          : [placeOfSet(set), placeOfBody(bodies, body)],
      );
      return [lowered.status, lowered.reasons.map(placeOfReason), variants];
    });
    return {
      anchor: `${stems.get(snippet.file)}/${snippet.id}`,
      name: snippet.name,
      description: snippet.description,
      prefixes: snippet.prefixes.map(({ value }) => value),
      keys: snippet.keys.length > 0 ? snippet.keys.map(({ value }) => printKeyBinding(value)) : undefined,
      languageSet: placeOfSet(snippet.languages),
      indentation: snippet.body.indentation,
      behaviour: snippet.behaviour && placeOfBehaviour(snippet.behaviour),
      bodies,
      targets,
    };
  };
  const tables = (): Omit<CatalogData, "snippets"> => ({
    editors: pack.targets,
    languages: languages.items,
    languageSets: languageSets.items,
    reasons: reasons.items,
    behaviours: behaviours.items,
  });
  return { entryOf, tables };
}
