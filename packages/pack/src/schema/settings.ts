import * as z from "zod/mini";
import { editors, mapping, optional, text, texts, variableName, wholeNumber } from "./values.ts";

const SEVERITIES = "`error`, `warning`, `info` or `off`";
const severity = z.enum(["error", "warning", "info", "off"], { error: SEVERITIES });

const ruleSetting = z.union([severity, mapping({ severity: z.optional(severity), pattern: z.optional(text) })], {
  error: SEVERITIES,
});

export const settingsShape = {
  languages: optional(texts, "VS Code's language ids. Leave out for every language."),
  indent: optional(
    z.union([z.enum(["auto", "keep"]), wholeNumber(1, 16)], { error: "`auto`, `keep` or a number of spaces" }),
    "How many leading spaces make one indent level: `auto`, a number, or `keep` to leave them as spaces.",
  ),
  targets: optional(editors, "The editors to build for."),
  variables: optional(
    z.record(variableName, text, { error: "a mapping of names to text" }),
    "Constants, written `$NAME` in a body.",
  ),
  lint: optional(
    z.record(z.string(), ruleSetting, { error: "a mapping of rule names to severities" }),
    "The severity of each rule: error, warning, info or off.",
  ),
};
