import { backtracksExponentially } from "../analysis/backtracking.ts";
import type { Rule } from "../rule.ts";

export const slowRegex: Rule = {
  name: "slow-regex",
  severity: "warning",
  summary: "a pattern that can freeze the editor",
  explanation:
    "Where a loop can match the same text in two ways and what follows can fail, each further character doubles the time. " +
    "Thirty are enough to freeze VS Code. The check reads the pattern and does not run it.",
  wrong: [
    { yaml: "body: ${1:a} ${1/^(a+)+$/x/}", at: ["^(a+)+$"] },
    { yaml: "body: ${1:a} ${1/(\\w|\\d)*;/x/}", at: ["(\\w|\\d)*;"] },
  ],
  right: ["body: ${1:a} ${1/^(\\w+,)*$/x/}", "body: ${1:a} ${1/([^%]|%%)*/x/}"],
  *checkBody(body) {
    for (const { transform } of body.fields) {
      if (!transform || !backtracksExponentially(transform.pattern, transform.flags)) continue;
      yield {
        message: "this pattern can take exponential time",
        location: body.locate(transform.patternSpan),
        note: "on text that almost matches, the editor freezes",
        help: "let the loop match each text in one way only: `(a+)+` is `a+`, and `(\\w+\\s*)+` is `\\w[\\w\\s]*`",
      };
    }
  },
};
