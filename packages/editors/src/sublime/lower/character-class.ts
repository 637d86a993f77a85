type Range = readonly [first: number, last: number];

export const ANY = "[\\s\\S]";

const LAST_CODE_POINT = 0x10ffff;
const [BEFORE_SURROGATES, AFTER_SURROGATES] = [0xd7ff, 0xe000];

/** Boost has names for these, which saves listing hundreds of ranges. */
const NAMED_CLASSES: ReadonlyMap<string, string> = new Map([
  ["\\p{L}", "[[:alpha:]]"],
  ["[\\p{L}]", "[[:alpha:]]"],
  ["\\p{Lu}", "[[:upper:]]"],
  ["\\p{Ll}", "[[:lower:]]"],
  ["[\\p{L}\\p{N}_]", "\\w"],
  ["[^\\p{L}\\p{N}_]", "\\W"],
]);

const alphabets = new Map<number, string>();

/** Every character up to `last` but the surrogates, in order. */
function alphabet(last: number): string {
  let all = alphabets.get(last);
  if (all === undefined) {
    all = "";
    const block = new Array<number>(0x800).fill(0);
    for (let first = 0; first <= last; first += block.length) {
      for (let offset = 0; offset < block.length; offset++) block[offset] = first + offset;
      if (first !== BEFORE_SURROGATES + 1) all += String.fromCodePoint(...block);
    }
    alphabets.set(last, all);
  }
  return all;
}

/** Asks JavaScript itself, so that every escape, property and case rule comes out as it does there. */
function matchedRanges(source: string, flags: string): Range[] {
  const isUnicode = /[uv]/.test(flags);
  const runs = new RegExp(`(?:${source}){1,4096}`, `g${flags}`);
  const ranges: Range[] = [];
  for (const [run] of alphabet(isUnicode ? LAST_CODE_POINT : 0xffff).matchAll(runs)) {
    const first = run.codePointAt(0) ?? 0;
    const last = [...run.slice(-2)].at(-1)?.codePointAt(0) ?? first;
    const previous = ranges.at(-1);
    const isJoined =
      previous !== undefined && (previous[1] === BEFORE_SURROGATES ? AFTER_SURROGATES : previous[1] + 1) === first;
    if (isJoined) ranges.pop();
    // Boost sees an emoji as one character, where JavaScript without `u` sees two halves.
    ranges.push([isJoined ? previous[0] : first, !isUnicode && last === 0xffff ? LAST_CODE_POINT : last]);
  }
  return ranges;
}

function complement(ranges: readonly Range[]): Range[] {
  const gaps = ranges.map(([first], place): Range => [(ranges[place - 1]?.[1] ?? -1) + 1, first - 1]);
  return gaps.filter(([first, last]) => first <= last);
}

export function printCharacter(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (/[$()*+./?[\\\]^{|}-]/.test(character)) return `\\${character}`;
  if (character === "\n" || character === "\t") return character === "\n" ? "\\n" : "\\t";
  return /[ -~]/.test(character) ? character : `\\x{${codePoint.toString(16)}}`;
}

function printRanges(ranges: readonly Range[]): string {
  const print = ([first, last]: Range): string =>
    printCharacter(first) + (last > first + 1 ? "-" : "") + (last > first ? printCharacter(last) : "");
  return ranges.map(print).join("");
}

const printed = new Map<string, string>();

/**
 * A Boost class for what a one-character JavaScript pattern matches. Case is spelled out, as Boost's `i` folds the
 * ends of a range, and so are `\w` and `\d`, which there take in all of Unicode.
 */
export function printClass(source: string, allFlags: string): string {
  const flags = allFlags.replace(/[^isuv]/g, "");
  const named = /[uv]/.test(flags) && !flags.includes("i") ? NAMED_CLASSES.get(source) : undefined;
  const key = `${flags}/${source}`;
  let text = named ?? printed.get(key);
  if (text === undefined) {
    const ranges = matchedRanges(source, flags);
    const gaps = ranges.at(-1)?.[1] === LAST_CODE_POINT ? complement(ranges) : undefined;
    if (gaps) text = gaps.length === 0 ? ANY : `[^${printRanges(gaps)}]`;
    else text = ranges.length === 0 ? "[^\\s\\S]" : `[${printRanges(ranges)}]`;
    printed.set(key, text);
  }
  return text;
}
