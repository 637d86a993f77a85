const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};

/** XML 1.0 cannot hold these at all, not even as entities. */
export const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Printable ASCII that needs no entity, as most text is. */
const PLAIN_MARKUP = /^[ !#-%'-;=?-~]*$/;

/** Text for an element or a double-quoted attribute, in XML or HTML. */
export function escapeMarkup(text: string): string {
  if (PLAIN_MARKUP.test(text)) return text;
  return text.replace(/[&<>"\r]/g, (character) => ENTITIES[character] ?? character).replace(NOT_XML, "\ufffd");
}

/** Most names and descriptions, which one test spares three replacements. */
const PLAIN_WORDS = /^[A-Za-z][A-Za-z0-9.,:;()'"/=+ -]*$/;

/** Text for one line of Markdown, a table cell included. */
export function escapeMarkdown(text: string): string {
  if (PLAIN_WORDS.test(text) && !text.includes("  ")) return text;
  return text
    .replace(/\s{2,}|[^\S ]/g, " ")
    .replace(/[&<>]/g, (character) => ENTITIES[character] ?? character)
    .replace(/[\\`*_[\]|~#!$@]|^[-+=]|(?<=^\d+)[.)]/g, "\\$&");
}
