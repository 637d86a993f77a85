import { type Diagnostic, isInside, type Location, type Position, positionAt, type Severity } from "@snipsmith/pack";
import { shownPlace } from "./pretty.ts";
import { shownPath } from "./text.ts";

export function rangeOf({ file, start, end }: Location): { start: Position; end: Position } {
  return { start: positionAt(file, start), end: positionAt(file, end) };
}

/** GitHub wants paths from the top of the checkout, whatever folder a step runs in. */
export function repositoryPath(path: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  return shownPath(path, workspace && isInside(workspace, path) ? workspace : undefined);
}

export function diagnosticAsJson({
  rule,
  severity,
  message,
  location,
  snippet,
  note,
  help,
  related,
  fix,
}: Diagnostic): object {
  const placed = (place: Location): object => ({ file: shownPath(place.file.path), ...rangeOf(place) });
  return {
    rule,
    severity,
    message,
    ...placed(location),
    snippet: snippet ?? null,
    note,
    help,
    related: related?.map((place) => ({ message: place.message, ...placed(place.location) })),
    fix: fix?.safety,
  };
}

/** All that a diagnostic says, as plain text. */
export function fullMessage({ message, related = [], note, help }: Diagnostic): string {
  const places = related.map((place) => `${shownPlace(place.location)}: ${place.message}`);
  return [message, ...places, note, help && `help: ${help}`].filter(Boolean).join("\n");
}

/** A workflow command that puts a message on a line of a pull request. */
export function annotation(severity: Severity, location: Location, title: string, message: string): string {
  const encode = (text: string, special: RegExp): string =>
    text.replace(special, (character) => encodeURIComponent(character));
  const { start, end } = rangeOf(location);
  // Columns are refused where a range spans lines.
  const columns = start.line === end.line ? { col: start.column, endColumn: end.column } : {};
  const properties = Object.entries({
    file: repositoryPath(location.file.path),
    line: start.line,
    endLine: end.line,
    ...columns,
    title,
  });
  const list = properties.map(([name, value]) => `${name}=${encode(String(value), /[%\r\n:,]/g)}`).join(",");
  return `::${severity === "info" ? "notice" : severity} ${list}::${encode(message, /[%\r\n]/g)}`;
}

export function diagnosticAnnotation(diagnostic: Diagnostic): string {
  return annotation(diagnostic.severity, diagnostic.location, diagnostic.rule, fullMessage(diagnostic));
}
