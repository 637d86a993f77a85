import { quoted } from "@snipsmith/pack";
import type { Rule } from "../rule.ts";

export const missingDescription: Rule = {
  name: "missing-description",
  severity: "off",
  summary: "a snippet without a description",
  explanation: "Completion menus and the catalogue show the description beside the prefix.",
  wrong: [{ yaml: "body: log($1)", at: ["example"] }],
  right: ["description: Log a value\nbody: log($1)"],
  *checkSnippet({ description, key }) {
    if (description?.trim()) return;
    yield {
      message: `${quoted(key.value)} has no description`,
      location: key,
      help: "add a `description` of one line",
    };
  },
};
