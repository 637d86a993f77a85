import { type Span, walk } from "@snipsmith/syntax";
import { type BodyUnderLint, TEX } from "../body-under-lint.ts";
import type { Finding, Rule } from "../rule.ts";

export const lostBackslash: Rule = {
  name: "lost-backslash",
  severity: "warning",
  summary: "a backslash that the editor eats",
  explanation:
    "`\\\\`, `\\}` and `\\$` are escapes, so each loses a backslash. That is usually meant, and is reported only where the result is broken: " +
    "a LaTeX row break, the `\\}` that pairs with a `\\{`, a price in LaTeX, a quoted backslash, a network path.",
  wrong: [
    {
      yaml: "languages: latex\nbody: ${1:a} & ${2:b} \\\\",
      at: ["\\\\"],
      fixed: "languages: latex\nbody: ${1:a} & ${2:b} \\\\\\\\",
    },
    { yaml: "body: \\{ $1 \\}", at: ["\\}"], fixed: "body: \\{ $1 \\\\}" },
  ],
  right: ["languages: latex\nbody: \\\\section{$1} \\\\\\\\", "body: ${1:{a\\}}"],
  checkBody(body) {
    if (!body.source.includes("\\")) return [];
    const isTex = body.isIn(TEX) || body.source.includes("\\begin{");
    const findings: Finding[] = [];
    /** For each open brace, whether it is inserted as `\{`. */
    const braces: boolean[] = [];
    walk(body.nodes, (node, ancestors) => {
      if (node.kind !== "text") return;
      for (const { match, span } of body.find(/(\\+)([{}$]?)|[{}]/g, node.span)) {
        const [written, slashes = "", next = written.length === 1 ? written : ""] = match;
        if (next === "{") braces.push(slashes.length === 1 || slashes.length === 2);
        else if (next === "}" && braces.pop() && slashes.length === 1) {
          findings.push(
            lost(
              body,
              span,
              "`\\}` loses its backslash, and the `\\{` that it pairs with does not",
              ancestors.length > 0 ? "\\\\\\}" : "\\\\}",
            ),
          );
        }
        const [before, after] = [body.source.charAt(span.start - 1), body.source.slice(span.end, span.end + 80)];
        if (written === "\\\\" && needsTwo(isTex, before, after))
          findings.push(lost(body, span, "`\\\\` comes out as one backslash", "\\\\\\\\"));
        if (written === "\\$" && body.isIn(TEX) && /^\d/.test(after) && body.source.split("\\$").length % 2 === 0) {
          findings.push(lost(body, span, "`\\$` comes out as `$`, which starts mathematics", "\\\\\\$"));
        }
      }
    });
    return findings;
  },
};

function needsTwo(isTex: boolean, before: string, after: string): boolean {
  if (isTex) return /^(\s|$|\*|\[-?[\d.]+[a-z]{2}\]|%)/.test(after);
  const isQuotedAlone = /["']/.test(before) && after.startsWith(before);
  return isQuotedAlone || (!/[\w\\]/.test(before) && /^[\w.-]+\\\w/.test(after));
}

function lost(body: BodyUnderLint, span: Span, message: string, text: string): Finding {
  return {
    message,
    location: body.locate(span),
    help: `write \`${text}\``,
    fix: body.fix("unsafe", "Keep the backslash", { ...span, text }),
  };
}
