import { numberUnknownVariables } from "@snipsmith/engine";
import { bodyIn, type Language, type Snippet } from "@snipsmith/pack";
import { hasNoStops } from "@snipsmith/snippet-server";
import { fieldsOf, printBody } from "@snipsmith/syntax";
import { lostBehaviourReasons, type Reasons } from "../../shared/bodies/outcome.ts";
import { servedEditsDifferently } from "../../shared/bodies/touching-stops.ts";
import type { Variant } from "../../shared/lowered.ts";
import { asOffered } from "../../shared/server/offered.ts";
import { model } from "../model/index.ts";
import { BUILDS_DIFFER, buildsDiffer } from "./builds.ts";
import { TOUCHING_STOPS } from "./stops.ts";

/** The server lowers a body itself, once its variables have values. This only finds what will differ. */
export function variantsForServer(snippet: Snippet, languages: readonly Language[], reasons: Reasons): Variant[] {
  const { nodes: written, indentation } = bodyIn(snippet, "helix");
  const nodes = numberUnknownVariables(written);
  const fields = fieldsOf(nodes);
  if (fields.some((field) => field.kind === "variable" && field.name === "CLIPBOARD")) {
    reasons.add("a language server cannot read the clipboard, so `$CLIPBOARD` is empty or gives its default");
  }
  const known = reasons.size;
  asOffered(nodes, reasons);
  // A stop that the server has to change would play differently for that reason alone.
  const keepsStops = reasons.size === known;

  let { behaviour } = snippet;
  if (behaviour?.expandOn && !hasNoStops(nodes)) {
    const why = "as Helix starts a snippet with stops only from its menu, where this one comes first";
    for (const reason of lostBehaviourReasons({ expandOn: behaviour.expandOn }, why)) reasons.add(reason);
    behaviour = { ...behaviour, expandOn: undefined };
  }

  const body = { text: printBody(nodes), served: { isLasting: behaviour?.lasting, indentation } };
  if (keepsStops && servedEditsDifferently(model, nodes, body)) {
    reasons.add(
      fields.some((field) => field.kind === "tabstop" && field.transform)
        ? "a stop touches or holds another stop, a transform or the end of the body, and typing there gives other text than in VS Code; put text between them"
        : TOUCHING_STOPS,
    );
  } else if (keepsStops && buildsDiffer(nodes, body)) reasons.add(BUILDS_DIFFER);
  return [{ languages, body, behaviour }];
}
