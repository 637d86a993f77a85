import { escapeText } from "@snipsmith/syntax";

/** Code as a body that inserts exactly it: without the indentation that its lines share, and with `$` and `\` escaped. */
export function bodyFromCode(code: string): string {
  const lines = code
    .replace(/\r\n?/g, "\n")
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indents = lines.filter((line) => line.trim() !== "").map((line) => /^[ \t]*/.exec(line)?.[0] ?? "");
  let shared = indents[0] ?? "";
  for (const indent of indents) while (!indent.startsWith(shared)) shared = shared.slice(0, -1);
  return escapeText(lines.map((line) => (line.trim() === "" ? "" : line.slice(shared.length))).join("\n"));
}
