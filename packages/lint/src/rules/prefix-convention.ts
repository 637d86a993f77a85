import { EDITOR_IDS, prefixesIn, quoted } from "@snipsmith/pack";
import type { Rule } from "../rule.ts";

/** What can be typed in every editor. */
const DEFAULT_PATTERN = /^[a-z0-9]+$/;

export const prefixConvention: Rule = {
  name: "prefix-convention",
  severity: "off",
  summary: "a prefix that does not match the team's pattern",
  explanation:
    "Set it as `prefix-convention: {severity: error, pattern: ^acme}`. " +
    "Without a pattern it asks for lower-case letters and digits, which can be typed in every editor.",
  wrong: [{ yaml: "lint: {prefix-convention: {pattern: ^acme}}\nprefix: log\nbody: log($1)", at: ["log"] }],
  right: ["lint: {prefix-convention: {pattern: ^acme}}\nprefix: acmelog\nbody: log($1)"],
  *checkSnippet(snippet) {
    const pattern = snippet.lint.get(prefixConvention.name)?.pattern ?? DEFAULT_PATTERN;
    for (const { value, location } of new Set(EDITOR_IDS.flatMap((id) => prefixesIn(snippet, id)))) {
      if (pattern.test(value)) continue;
      yield {
        message: `the prefix ${quoted(value)} does not match ${quoted(pattern.source)}`,
        location,
        help: "rename it",
      };
    }
  },
};
