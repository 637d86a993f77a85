import { child, EDITOR_IDS, quoted, scalarsAt, singleQuoted, type YamlScalar } from "@snipsmith/pack";
import type { Finding, Rule } from "../rule.ts";

export const yamlPitfall: Rule = {
  name: "yaml-pitfall",
  severity: "warning",
  summary: "valid YAML that holds other text than it seems to",
  explanation:
    "In an unquoted value, ` #` starts a comment and a leading `&word` is an anchor. " +
    "A `>` block, or an unquoted value that runs over several lines, has its line breaks turned into spaces.",
  wrong: [
    { yaml: "body: color = #fff", at: ["#fff"], fixed: "body: 'color = #fff'" },
    { yaml: "body: >\n  one\n  two", at: [">"], fixed: "body: |\n  one\n  two" },
    { yaml: "body: &mut ${1:value}", at: ["&mut"], fixed: "body: '&mut ${1:value}'" },
  ],
  right: ["body: 'color = #fff' # white", "body: |\n  x = 1  # one"],
  *checkSnippet({ definition, overrides }) {
    for (const node of [definition, ...EDITOR_IDS.flatMap((id) => (overrides[id] ? [child(definition, id)] : []))]) {
      for (const key of ["body", "text", "prefix"])
        for (const scalar of scalarsAt(node, key) ?? []) yield* check(scalar, key);
    }
  },
};

function* check(scalar: YamlScalar, key: string): Iterable<Finding> {
  const { file, start, end, style, unusedAnchor } = scalar;
  const quoteFrom = (from: number, to: number): Finding["fix"] => ({
    safety: "unsafe",
    title: "Quote the whole value",
    edits: [{ start: from, end: to, text: singleQuoted(file.text.slice(from, to)) }],
  });

  if (style === "folded") {
    const header = file.text.lastIndexOf("\n", start - 2) + 1;
    const at =
      header + (/^[^#]*>(?=[-+\d]*\s*(#|$))/.exec(file.text.slice(header, start).trimEnd())?.[0].length ?? 1) - 1;
    yield {
      message: `a \`>\` block joins the lines of this ${key} with spaces`,
      location: { file, start: at, end: at + 1 },
      help: "write `|` to keep the line breaks",
      fix: { safety: "unsafe", title: "Use |", edits: [{ start: at, end: at + 1, text: "|" }] },
    };
  }
  if (style !== "plain") return;
  if (end - start !== scalar.value.length) {
    yield {
      message: `YAML joins the lines of this unquoted ${key} with spaces`,
      location: scalar,
      help: "put them below a `|`",
    };
  }
  if (unusedAnchor) {
    const message = `YAML takes ${quoted(file.text.slice(unusedAnchor.start, unusedAnchor.end))} for an anchor, and leaves it out of the ${key}`;
    yield {
      message,
      location: unusedAnchor,
      help: "put the value in single quotes",
      fix: quoteFrom(unusedAnchor.start, end),
    };
  }
  const rest = /([ \t]+)(#.*)/y;
  rest.lastIndex = end;
  const [whole = "", gap = "", comment] = rest.exec(file.text) ?? [];
  // After a prefix, a comment that is set apart is just a comment.
  if (comment === undefined || scalar.inFlow || (key === "prefix" && gap.length > 1 && /^#\s/.test(comment))) return;
  const lineEnd = end + whole.trimEnd().length;
  yield {
    message: `\` #\` starts a YAML comment, so the ${key} is only ${quoted(scalar.value)}`,
    location: { file, start: end + gap.length, end: lineEnd },
    help: "put the value in single quotes, with or without what follows",
    fix: quoteFrom(start, lineEnd),
  };
}
