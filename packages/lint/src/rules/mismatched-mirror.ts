import { quoted } from "@snipsmith/pack";
import {
  type BodyNode,
  hasDefault,
  printBody,
  rewrite,
  type TabstopNode,
  tabstopNode,
  winningDefaults,
} from "@snipsmith/syntax";
import type { Rule } from "../rule.ts";

export const mismatchedMirror: Rule = {
  name: "mismatched-mirror",
  severity: "error",
  summary: "one number with different defaults or options",
  explanation:
    "All stops of one number are one field, and its first default replaces the others. " +
    "Different defaults mean either two fields that were given one number, or a text that nobody will ever see. " +
    "A stale word on a mirror of the file's name is only remarked on.",
  wrong: [
    { yaml: "body: ${1:left} = ${1:right};", at: ["${1:right}"], fixed: "body: ${1:left} = ${2:right};" },
    { yaml: "body: ${1:get} ${1|put,post|}", at: ["${1|put,post|}"], fixed: "body: ${1:get} ${2|put,post|}" },
  ],
  right: ["body: ${1:name} = ${1:name};", "body: ${1|get,put|} $1"],
  *checkBody(body) {
    if (body.stops.length < 2 || body.brokenTransforms.length > 0) return;
    const winners = winningDefaults(body.nodes);
    for (const stop of body.stops) {
      const winner = winners.get(stop.index);
      // One nested in itself is for `unreachable-tabstop`.
      if (!winner || !hasDefault(stop) || stop.span.start < winner.span.end) continue;
      const [shown, lost] = [describe(winner), describe(stop)];
      if (shown === lost || (!stop.choices && winner.choices?.[0] === lost)) continue;
      if (isFileNameMirror(winner, lost)) {
        yield {
          message: `the default ${quoted(lost)} is never shown, as stop ${stop.index} takes the file's name`,
          location: body.locate(stop.span),
          help: `write \`$${stop.index}\``,
          confidence: "remark",
          fix: body.fix("safe", "Make it a plain mirror", { ...stop.span, text: `\${${stop.index}}` }),
        };
        continue;
      }
      const number = body.freshNumber(`${stop.index}:${lost}`);
      const digits = /\d+/.exec(body.textAt(stop.span))?.[0] ?? "";
      const start = stop.span.start + 2;
      yield {
        message: `stop ${stop.index} has two defaults, ${quoted(shown)} and ${quoted(lost)}`,
        location: body.locate(stop.span),
        related: [{ location: body.locate(winner.span), message: "this one wins" }],
        note: `both places show ${quoted(shown)}, and typing changes both`,
        help: `give it a number of its own for a separate field, or write \`$${stop.index}\` for a mirror`,
        fix: body.fix("unsafe", `Make it stop ${number}`, { start, end: start + digits.length, text: String(number) }),
      };
    }
  },
};

/** A name that comes from the file is repeated on purpose; a word on a later copy is a stale label, not a second field. */
function isFileNameMirror({ children: [first, ...rest] }: TabstopNode, lost: string): boolean {
  return (
    first?.kind === "variable" && first.name.startsWith("TM_FILENAME") && rest.length === 0 && /^[a-z]+$/.test(lost)
  );
}

function describe({ choices, children }: TabstopNode): string {
  if (choices) return `|${choices.join(",")}|`;
  const [only] = children;
  if (children.length === 1 && only?.kind === "text") return only.value;
  return printBody(
    rewrite(
      children,
      (node): BodyNode => (node.kind === "tabstop" && !node.transform ? tabstopNode(node.index) : node),
    ),
  );
}
