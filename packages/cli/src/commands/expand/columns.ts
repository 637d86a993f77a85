import { visible, widthOf } from "../../reporting/text.ts";

const SEPARATOR = " │ ";

function wrapped(text: string, width: number): string[] {
  return visible(text)
    .replaceAll("\t", "→   ")
    .split("\n")
    .flatMap((line) => {
      const rows = [""];
      for (const character of line) {
        if (widthOf(rows.at(-1) + character) > width) rows.push("↪");
        rows[rows.length - 1] += character;
      }
      return rows;
    });
}

/** A table whose cells are texts of several lines. Lines that do not fit are wrapped. */
export function sideBySide(rows: readonly (readonly string[])[], totalWidth: number): string[] {
  const count = rows[0]?.length ?? 1;
  const room = Math.max(20, Math.floor((totalWidth - SEPARATOR.length * (count - 1)) / count));
  const cells = rows.map((row) => row.map((text) => wrapped(text, room)));
  const widths = Array.from({ length: count }, (_, column) =>
    cells.flatMap((row) => row[column] ?? []).reduce((max, line) => Math.max(max, widthOf(line)), 0),
  );
  const rule = widths.map((width) => "─".repeat(width)).join("─┼─");
  return cells.flatMap((row, place) => {
    const lines = Array.from({ length: Math.max(...row.map(({ length }) => length)) }, (_, number) =>
      row
        .map((cell, column) => (cell[number] ?? "") + " ".repeat((widths[column] ?? 0) - widthOf(cell[number] ?? "")))
        .join(SEPARATOR)
        .trimEnd(),
    );
    return place === 0 ? lines : [rule, ...lines];
  });
}
