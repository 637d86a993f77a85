import { type Diagnostic, type Location, lineAt, positionAt, type Severity } from "@snipsmith/pack";
import type { Paint } from "../system/terminal.ts";
import { shownPath, visible, widthOf } from "./text.ts";

/** A longer line is cut on either side of what is underlined. */
const CONTEXT_CHARACTERS = 70;
/** Further places get a line each, without an excerpt. */
const RELATED_EXCERPTS = 3;

const COLOURS = { error: "red", warning: "yellow", info: "cyan" } as const satisfies Record<Severity, keyof Paint>;

export function shownPlace({ file, start }: Location): string {
  const { line, column } = positionAt(file, start);
  return `${visible(shownPath(file.path))}:${line}:${column}`;
}

function excerpt(location: Location, gutter: number, underline: (width: number) => string, paint: Paint): string[] {
  const { line, column } = positionAt(location.file, location.start);
  const { text } = lineAt(location.file, line);
  const heading = `${" ".repeat(gutter)}${paint.dim("┌─")} ${shownPlace(location)}`;
  if (location.file.text === "") return [heading];

  const [start, end] = [column - 1, column - 1 + Math.min(location.end - location.start, 2 * CONTEXT_CHARACTERS)];
  const shown = (from: number, to: number): string =>
    visible(text.slice(Math.max(0, from), to)).replaceAll("\t", "    ");
  const before = (start > CONTEXT_CHARACTERS ? "…" : "") + shown(start - CONTEXT_CHARACTERS, start);
  const after = shown(end, end + CONTEXT_CHARACTERS) + (text.length > end + CONTEXT_CHARACTERS ? "…" : "");
  return [
    heading,
    `${paint.dim(`${String(line).padStart(gutter)}│`)} ${before}${shown(start, end)}${after}`,
    `${paint.dim(`${" ".repeat(gutter)}│`)} ${" ".repeat(widthOf(before))}${underline(Math.max(1, widthOf(shown(start, end))))}`,
  ];
}

export function prettyDiagnostic(
  { rule, severity, message, location, related = [], note, help }: Diagnostic,
  paint: Paint,
): string {
  const colour = paint[COLOURS[severity]];
  const gutter = [location, ...related.map((place) => place.location)].reduce(
    (width, { file, start }) => Math.max(width, String(positionAt(file, start).line).length),
    2,
  );
  const remark = (text: string): string => `${" ".repeat(gutter)}${paint.dim("=")} ${text}`;
  return [
    `${colour(paint.bold(`${severity}[${rule}]`))}: ${paint.bold(visible(message))}`,
    ...excerpt(location, gutter, (width) => colour("^".repeat(width)), paint),
    ...related.flatMap((place, count) =>
      count < RELATED_EXCERPTS
        ? excerpt(
            place.location,
            gutter,
            (width) => paint.blue(`${"-".repeat(width)} ${visible(place.message)}`),
            paint,
          )
        : remark(`${shownPlace(place.location)}: ${visible(place.message)}`),
    ),
    ...(note?.split("\n").map((line) => remark(visible(line))) ?? []),
    ...(help === undefined ? [] : [remark(`${paint.bold("help")}: ${visible(help)}`)]),
  ].join("\n");
}

export function prettyDiagnostics(diagnostics: readonly Diagnostic[], paint: Paint): string {
  return diagnostics.map((diagnostic) => `${prettyDiagnostic(diagnostic, paint)}\n`).join("\n");
}
