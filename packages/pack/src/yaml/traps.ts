import { parseEvents, type YAMLException } from "js-yaml";
import { InputError } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { type Location, lineAt, positionAt, type SourceFile } from "../source/source-file.ts";
import { quoted } from "../wording.ts";

export const QUOTE_IT = "put the value in single quotes, or on the lines below a `|`";

const MEANINGS: Readonly<Record<string, string>> = {
  "*": "an alias",
  "&": "an anchor",
  "!": "a tag",
  "#": "a comment",
  "{": "a mapping",
  "[": "a list",
  "-": "a list item",
  "|": "a block",
  ">": "a block",
  '"': "a quoted string, which must end the value",
  "'": "a quoted string, which must end the value",
};

/** An unclosed bracket or quote is noticed only some lines further on. */
const LINES_TO_LOOK_BACK = 10;

export function indicatorMessage(character: string): string {
  const meaning = MEANINGS[character];
  const reading = meaning ? `YAML reads as the start of ${meaning}` : "YAML reserves";
  return `an unquoted value cannot start with ${quoted(character)}, which ${reading}`;
}

export function startsWithIndicator(value: Location): InputError {
  return new InputError("invalid-yaml", value, indicatorMessage(value.file.text.charAt(value.start)), QUOTE_IT);
}

/** Turns the parser's complaint, which is about grammar, into what the author did and the cure. */
export function explainSyntaxError(file: SourceFile, error: YAMLException): InputError {
  const start = Math.min(error.mark?.position ?? 0, file.text.length);
  const place = { file, start, end: start + 1 };
  if (/maxDepth/.test(error.reason)) {
    const message = `YAML nesting goes deeper than the limit of ${LIMITS.nesting} levels`;
    return new InputError("limit-exceeded", place, message, "close the brackets, or quote the value if it is text");
  }
  if (/escape sequence|hexadecimal/.test(error.reason)) {
    const help = "use single quotes or a `|` block, where a backslash is plain text, or double the backslash";
    return new InputError("invalid-yaml", place, "YAML has no such backslash escape in double quotes", help);
  }
  const { line } = positionAt(file, start);
  let trap = tabAsIndentation(file, line) ?? noBreakSpace(file, line) ?? noBreakSpace(file, Math.max(1, line - 1));
  for (let back = 0; !trap && back <= Math.min(LINES_TO_LOOK_BACK, line - 1); back++) {
    trap = unquotedValue(file, line - back, back > 0);
  }
  const help = "line each key up with its siblings, and quote any value that holds YAML's punctuation";
  return trap ?? new InputError("invalid-yaml", place, `this is not valid YAML: ${error.reason}`, help);
}

function tabAsIndentation(file: SourceFile, line: number): InputError | undefined {
  const { start, text } = lineAt(file, line);
  if (!/^ *\t/.test(text)) return undefined;
  const tab = start + text.indexOf("\t");
  const help = "indent with spaces; in a `|` block, a tab may follow the block's own spaces";
  return new InputError("invalid-yaml", { file, start: tab, end: tab + 1 }, "YAML takes no tab as indentation", help);
}

/** Text copied from a web page has these where it seems to have spaces. */
function noBreakSpace(file: SourceFile, line: number): InputError | undefined {
  const { start, text } = lineAt(file, line);
  const end = /^ *(?:-|[\w.-]+:)?\u00a0/.exec(text)?.[0].length;
  if (end === undefined) return undefined;
  const place = { file, start: start + end - 1, end: start + end };
  return new InputError("invalid-yaml", place, "this is a no-break space, which YAML reads as text", "type a space");
}

function unquotedValue(file: SourceFile, line: number, mustOpen: boolean): InputError | undefined {
  const { start, text } = lineAt(file, line);
  const lead = /^ *(?:(?:- +)?[\w.-]+: +|- +)/.exec(text)?.[0];
  if (lead === undefined) return undefined;
  const value = text.slice(lead.length).trimEnd();
  if ((mustOpen && !/^[[{"']/.test(value)) || parses(`key: ${value}`)) return undefined;

  const valueStart = start + lead.length;
  if (/^[-?@`%*&!,|>[\]{}"']/.test(value)) {
    return startsWithIndicator({ file, start: valueStart, end: valueStart + value.length });
  }
  const colon = value.search(/:(\s|$)/);
  if (colon < 0) return undefined;
  const place = { file, start: valueStart + colon, end: valueStart + colon + 1 };
  return new InputError(
    "invalid-yaml",
    place,
    "an unquoted value cannot hold `: `, which YAML reads as a key",
    QUOTE_IT,
  );
}

function parses(yaml: string): boolean {
  try {
    parseEvents(yaml, { maxDepth: LIMITS.nesting });
    return true;
  } catch {
    return false;
  }
}
