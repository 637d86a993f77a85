import { relative, sep } from "node:path";
import { controlPicture } from "@snipsmith/pack";
import { eastAsianWidth } from "get-east-asian-width";

/** Relative to the current folder, with `/`. */
export function shownPath(path: string, from = process.cwd()): string {
  return relative(from, path).split(sep).join("/") || ".";
}

/** Control characters in users' text become pictures, so that none can act on the terminal. */
export function visible(text: string): string {
  return text.replace(/[^\t\n -~\u00a0-\uffff]/g, controlPicture);
}

/** The columns that text without tabs takes on a terminal. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text].reduce(
    (width, each) => width + (/[\p{M}\u200d]/u.test(each) ? 0 : eastAsianWidth(each.codePointAt(0) ?? 0)),
    0,
  );
}

/** For a command line that the user is invited to run. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function json(data: unknown): string {
  return JSON.stringify(data, null, 2);
}
