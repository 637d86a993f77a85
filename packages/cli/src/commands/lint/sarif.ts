import { RULES } from "@snipsmith/lint";
import type { Diagnostic, Location } from "@snipsmith/pack";
import manifest from "../../../package.json" with { type: "json" };
import { rangeOf, repositoryPath } from "../../reporting/machine.ts";

const LEVELS = { error: "error", warning: "warning", info: "note", off: "none" } as const;

function physicalLocation(location: Location): object {
  const { start, end } = rangeOf(location);
  return {
    artifactLocation: { uri: repositoryPath(location.file.path).split("/").map(encodeURIComponent).join("/") },
    region: { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column },
  };
}

/** In a message, SARIF has braces doubled, as `{0}` is an argument, and takes `[text](1)` for a link. */
function message(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]") };
}

export function sarif(diagnostics: readonly Diagnostic[]): object {
  const described = RULES.map(({ name, summary, explanation, severity }) => ({
    id: name,
    shortDescription: message(`Finds ${summary}.`),
    fullDescription: message(explanation),
    defaultConfiguration: severity === "off" ? { enabled: false } : { level: LEVELS[severity] },
  }));
  const ids = [...new Set([...described.map(({ id }) => id), ...diagnostics.map(({ rule }) => rule)])];
  const results = diagnostics.map(({ rule, severity, location, related, note, help, message: text }) => ({
    ruleId: rule,
    ruleIndex: ids.indexOf(rule),
    level: LEVELS[severity],
    message: message([text, note, help].filter(Boolean).join("\n")),
    locations: [{ physicalLocation: physicalLocation(location) }],
    relatedLocations: related?.map((place, id) => ({
      id,
      physicalLocation: physicalLocation(place.location),
      message: message(place.message),
    })),
  }));
  const driver = {
    name: "Snipsmith",
    version: manifest.version,
    rules: ids.map((id, place) => described[place] ?? { id }),
  };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, columnKind: "utf16CodeUnits", results }],
  };
}
