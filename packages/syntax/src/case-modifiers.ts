const WORD = /[\p{L}0-9]+/gu;

/** The pieces that `kebabcase` keeps. Unlike the other modifiers it parts acronyms, and drops what is not cased. */
const KEBAB_PIECE = new RegExp(
  [
    String.raw`\p{Lu}{2,}(?=\p{Lu}\p{Ll})`,
    String.raw`\p{Lu}+(?![^\s_-])`,
    String.raw`\p{Lu}?\p{Ll}+[0-9]*`,
    String.raw`\p{Lu}(?=\p{Lu}\p{Ll})`,
    "[0-9]+",
  ].join("|"),
  "gu",
);

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function camelCase(text: string): string {
  const [first, ...rest] = text.match(WORD) ?? [];
  return first === undefined ? text : first.charAt(0).toLowerCase() + first.slice(1) + rest.map(capitalize).join("");
}

function kebabCase(text: string): string {
  if (!text.match(WORD)) return text;
  const pieces = text.match(KEBAB_PIECE) ?? text.split(/[\s_-]+/).filter(Boolean);
  return pieces.map((piece) => piece.toLowerCase()).join("-");
}

function snakeCase(text: string): string {
  return text.replace(/(?<=\p{Ll})(?=\p{Lu})|[\s-]+/gu, "_").toLowerCase();
}

/** VS Code's `${1:/name}` modifiers. They disagree with each other about what a word is, and so do these. */
export const CASE_MODIFIERS: ReadonlyMap<string, (text: string) => string> = new Map([
  ["upcase", (text: string): string => text.toUpperCase()],
  ["downcase", (text: string): string => text.toLowerCase()],
  ["capitalize", capitalize],
  ["pascalcase", (text: string): string => text.match(WORD)?.map(capitalize).join("") ?? text],
  ["camelcase", camelCase],
  ["kebabcase", kebabCase],
  ["snakecase", snakeCase],
]);
