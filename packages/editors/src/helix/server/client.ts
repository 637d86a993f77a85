// How the snippet server treats Helix. The build bundles this with it.
import { indentationAt } from "@snipsmith/engine";
import { type Client, hasCopies, type ItemSite, layOut, type Tail } from "@snipsmith/snippet-server";
import { type BodyNode, lineBreakOf } from "@snipsmith/syntax";
import { withEmptyFinal } from "../../shared/bodies/added-stops.ts";
import { canEndBody } from "../lower/stops.ts";
import { characterAt, keepingCursors } from "./cursor-edits.ts";

function hasCopyBehindStop(nodes: readonly BodyNode[]): boolean {
  const places = hasCopies(nodes) ? layOut(nodes).places : [];
  return places.some((copy) => copy.transform && places.some((other) => other !== copy && other.end === copy.start));
}

/** A copy that is rewritten behind a cursor needs two characters of the snippet after it. */
function endsNearStop(nodes: readonly BodyNode[]): boolean {
  const [last, before] = nodes.filter(canEndBody).reverse();
  if (last?.kind !== "text") return last !== undefined;
  return before?.kind === "tabstop" && last.value === characterAt(last.value, 0) && hasCopyBehindStop(nodes);
}

/**
 * What is typed at the very end of a snippet falls outside it, and the next Tab crashes Helix 25.01 or, in later builds,
 * goes nowhere. So the item takes in the character after the caret and gives it back, and the snippet ends after that.
 */
function tail(nodes: readonly BodyNode[], { document, selection }: ItemSite): Tail | undefined {
  if (!endsNearStop(nodes)) return undefined;
  const next = characterAt(document, selection.end);
  // At the end of a file there is none. The space becomes the line break that Helix would add on saving.
  if (next === "") return { covered: "", sent: " ", wanted: lineBreakOf(document) };
  // Helix indents after a line break. Where the next line is indented less, the server takes that out again.
  const margin = next.endsWith("\n") ? indentationAt(document, selection.start) : "";
  const covered = document.startsWith(margin, selection.end + next.length) ? next + margin : next;
  return { covered, sent: next, wanted: covered };
}

export const CLIENT: Client = {
  name: "helix",
  lower: withEmptyFinal,
  reordersChanges: true,
  echoesEdits: true,
  editsMirrorsAtOnce: true,
  appliesEditsLate: true,
  expandsByEdit: true,
  tail,
  keepingCursors,
};
