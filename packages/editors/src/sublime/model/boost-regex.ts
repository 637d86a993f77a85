import { Cursor } from "@snipsmith/syntax";
import type { Substitution } from "./syntax.ts";

/** Boost's `\w` takes in every letter and digit; JavaScript's is ASCII. */
const WORD = "\\p{L}\\p{N}_";

const POSIX_CLASSES: ReadonlyMap<string, string> = new Map([
  ["[:alpha:]", "\\p{L}"],
  ["[:alnum:]", "\\p{L}\\p{N}"],
  ["[:upper:]", "\\p{Lu}"],
  ["[:lower:]", "\\p{Ll}"],
  ["[:digit:]", "0-9"],
  ["[:space:]", "\\s"],
  ["[:blank:]", " \\t"],
  ["[:xdigit:]", "0-9A-Fa-f"],
  ["[:word:]", WORD],
]);

function escaped(character: string, isInClass: boolean, isMultiline: boolean): string | undefined {
  if (/[dDsSntrf]/.test(character) || (/[1-9]/.test(character) && !isInClass)) return `\\${character}`;
  if (/[$()*+.?[\\\]^{|}]/.test(character) || (isInClass && character === "-")) return `\\${character}`;
  if (character === "w") return isInClass ? WORD : `[${WORD}]`;
  if (!/[\w<>'`]/.test(character) || character === "_") return character;
  if (isInClass) return undefined;
  const end = isMultiline ? "(?![\\s\\S])" : "$";
  const outside: Readonly<Record<string, string>> = {
    W: `[^${WORD}]`,
    b: `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,
    A: isMultiline ? "(?<![\\s\\S])" : "^",
    z: end,
    Z: `(?=\\n*${end})`,
  };
  return outside[character];
}

/** The JavaScript pattern that matches what a Boost one does; undefined where Boost goes beyond JavaScript. */
export function fromBoostRegex({ regex, options }: Substitution): { pattern: string; flags: string } | undefined {
  // `&&` is Oniguruma's, and Boost reads it as something that its author cannot have meant.
  if (/[^gims]/.test(options) || regex.includes("&&[")) return undefined;
  const cursor = new Cursor(regex);
  let [pattern, isInClass] = ["", false];
  while (!cursor.done) {
    let next: string | undefined;
    const hex = cursor.match(/\\x(\{[0-9a-f]{1,4}\}|[0-9a-f]{2})/iy)?.replace(/[\\x{}]/gi, "");
    if (hex) next = `\\u${hex.padStart(4, "0")}`;
    else if (cursor.accept("\\")) next = escaped(cursor.character(""), isInClass, options.includes("m"));
    else if (isInClass) {
      const posix = cursor.match(/\[:\^?\w+:\]/y);
      next = posix ? POSIX_CLASSES.get(posix) : cursor.character("").replace("[", "\\[");
      isInClass = next !== "]";
    } else {
      const opener = cursor.match(/\[\^?/y);
      isInClass = opener !== undefined;
      if (opener) next = opener + (cursor.accept("]") ? "\\]" : "");
      else next = cursor.match(/\{\d+(,\d*)?\}/y) ?? cursor.character("").replace(/[{}\]]/, "\\$&");
    }
    if (next === undefined) return undefined;
    pattern += next;
  }
  const flags = options + (pattern.includes("\\p{") ? "u" : "");
  try {
    new RegExp(pattern, flags);
    return { pattern, flags };
  } catch {
    return undefined;
  }
}
