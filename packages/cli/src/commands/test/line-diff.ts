import { diffArrays } from "diff";
import { visible } from "../../reporting/text.ts";
import type { Paint } from "../../system/terminal.ts";

const CONTEXT_LINES = 3;
/** Beyond this many edits the two texts are shown whole, as finding the shortest diff is quadratic. */
const MAX_EDITS = 2000;

/** White space is drawn in the lines that differ, as it is often all that does. */
export function lineDiff(expected: string, actual: string, paint: Paint): string[] {
  const [before = [], after = []] = [expected, actual].map((text) => (text === "" ? [] : text.split("\n")));
  const changes = diffArrays(before, after, { maxEditLength: MAX_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  const drawn = (line: string): string => visible(line).replaceAll(" ", "·").replaceAll("\t", "→   ") || "⏎";
  return changes.flatMap(({ value, added, removed }) => {
    if (added || removed)
      return value.map((line) => (added ? paint.green(`+ ${drawn(line)}`) : paint.red(`- ${drawn(line)}`)));
    const kept =
      value.length > 2 * CONTEXT_LINES + 1
        ? [...value.slice(0, CONTEXT_LINES), "…", ...value.slice(-CONTEXT_LINES)]
        : value;
    return kept.map((line) => paint.dim(`  ${visible(line).replaceAll("\t", "    ")}`));
  });
}
