import { Cursor, LimitError, MAX_PLACEHOLDER_DEPTH, NUMBER } from "@snipsmith/syntax";

export type BoostPart =
  | { readonly kind: "text"; readonly value: string }
  | { readonly kind: "group"; readonly group: number }
  | { readonly kind: "case"; readonly letter: string }
  | { readonly kind: "if"; readonly group: number; readonly taken: BoostPart[]; readonly otherwise: BoostPart[] };

const CONTROLS: Readonly<Record<string, string>> = {
  a: "\x07",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** Reads Boost's extended format, with Sublime Text's optional colon after `?N`. Undefined for its rarer forms. */
export function parseBoostFormat(format: string): BoostPart[] | undefined {
  if (/\$[`'+^]|\$\{?[A-Z]{5}|\?\{\D|\\[c0]/.test(format.replace(/\\[^c0]/g, ""))) return undefined;
  const cursor = new Cursor(format);

  const readEscape = (): BoostPart => {
    const digit = cursor.match(/\d/y);
    if (digit) return { kind: "group", group: Number(digit) };
    const hex = cursor.match(/x(\{[0-9a-f]{1,5}\}|[0-9a-f]{1,2})/iy)?.replace(/[x{}]/gi, "");
    if (hex) return { kind: "text", value: String.fromCodePoint(Number.parseInt(hex, 16)) };
    const character = cursor.done ? "\\" : cursor.character("");
    return "ulULE".includes(character)
      ? { kind: "case", letter: character }
      : { kind: "text", value: CONTROLS[character] ?? character };
  };
  const readReference = (): BoostPart => {
    const digits = cursor.accept("&") ? "0" : (cursor.match(NUMBER) ?? cursor.match(/\{\d+\}/y)?.slice(1, -1));
    if (digits) return { kind: "group", group: Number(digits) };
    cursor.accept("$");
    return { kind: "text", value: "$" };
  };
  const readParts = (endsAtColon: boolean, depth: number): BoostPart[] => {
    if (depth > MAX_PLACEHOLDER_DEPTH) {
      throw new LimitError(`a format is nested deeper than the limit of ${MAX_PLACEHOLDER_DEPTH}`, "simplify it");
    }
    const parts: BoostPart[] = [];
    while (!cursor.done && format[cursor.at] !== ")" && !(endsAtColon && format[cursor.at] === ":")) {
      const condition = cursor.match(/\?(\d\d?:?|\{\d+\})/y);
      if (condition) {
        const taken = readParts(true, depth + 1);
        const otherwise = cursor.accept(":") ? readParts(false, depth + 1) : [];
        parts.push({ kind: "if", group: Number(condition.replace(/\D/g, "")), taken, otherwise });
      } else if (cursor.accept("(")) {
        for (const part of readParts(false, depth + 1)) parts.push(part);
        cursor.accept(")");
      } else if (cursor.accept("\\")) parts.push(readEscape());
      else if (cursor.accept("$")) parts.push(readReference());
      else parts.push({ kind: "text", value: cursor.match(/[^\\$()?:]+/y) ?? cursor.character("") });
    }
    return parts;
  };
  return readParts(false, 0);
}

/** `groups` has undefined for a group that took no part in the match. */
export function applyBoostFormat(parts: readonly BoostPart[], groups: readonly (string | undefined)[]): string {
  let [output, lasting, once] = ["", "E", "E"];
  const cased = (text: string, letter: string): string =>
    letter === "E" ? text : letter.toUpperCase() === "U" ? text.toUpperCase() : text.toLowerCase();
  const apply = (part: BoostPart): void => {
    if (part.kind === "if") (groups[part.group] === undefined ? part.otherwise : part.taken).forEach(apply);
    else if (part.kind === "case")
      [lasting, once] = /[ul]/.test(part.letter) ? [lasting, part.letter] : [part.letter, "E"];
    else {
      const text = part.kind === "text" ? part.value : (groups[part.group] ?? "");
      if (text === "") return;
      output += cased(text.charAt(0), once === "E" ? lasting : once) + cased(text.slice(1), lasting);
      once = "E";
    }
  };
  parts.forEach(apply);
  return output;
}
