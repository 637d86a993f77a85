/** Hands out names that are distinct, by numbering repeats. */
export class DistinctNames {
  readonly #counts = new Map<string, number>();
  readonly #numbered: (name: string, count: number) => string;

  constructor(taken: Iterable<string> = [], numbered = (name: string, count: number): string => `${name} (${count})`) {
    for (const name of taken) this.#counts.set(name, 1);
    this.#numbered = numbered;
  }

  /** `isFree` can veto a name for a reason that this set does not know. */
  take(name: string, isFree?: (name: string) => boolean): string {
    if (!this.#counts.has(name) && isFree?.(name) !== false) {
      this.#counts.set(name, 1);
      return name;
    }
    let count = this.#counts.get(name) ?? 1;
    let distinct = name;
    while (this.#counts.has(distinct) || isFree?.(distinct) === false) distinct = this.#numbered(name, ++count);
    this.#counts.set(distinct, 1);
    if (this.#counts.has(name)) this.#counts.set(name, count);
    return distinct;
  }
}

export function distinctFileStems(): DistinctNames {
  return new DistinctNames([], (name, count) => `${name}-${count}`);
}

/** A lower-case file name without extension that is legal on Windows and cannot lead out of its folder. */
export function fileStem(text: string): string {
  const dashed = text
    .toLowerCase()
    .replace(/[^a-z0-9_+]+/g, "-")
    .slice(0, 60);
  const stem = dashed.slice(Number(dashed.startsWith("-")), dashed.length - Number(dashed.endsWith("-")));
  return stem === "" || /^(con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? `${stem}_` : stem;
}
