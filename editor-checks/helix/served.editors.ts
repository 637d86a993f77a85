import { rmSync } from "node:fs";
import { lower } from "@snipsmith/editors";
import { packOfBodies } from "@snipsmith/scripts/packs";
import { lineBreakOf } from "@snipsmith/syntax";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bodiesWithTransforms, insertions, sampleOf, scripts } from "../generated-plays.ts";
import { playInHelix } from "./real-helix.ts";
import { pressAsKeys, servedSession, writeServedFolder } from "./served.ts";

const samples = sampleOf(
  fc.record({
    // The word and the line hold the typed prefix, which the model's insertion by name does not have.
    body: bodiesWithTransforms.filter((body) => !body.includes("TM_CURRENT")),
    insertion: insertions,
    script: scripts,
    manner: fc.constantFrom("patient", "patient", "undoing", "at once", "racing"),
    undos: fc.integer({ min: 1, max: 4 }),
    pauses: fc.array(fc.nat(14), { minLength: 80, maxLength: 80 }),
  }),
  60,
);
const pack = packOfBodies(
  samples.map(({ body }) => body),
  ["python"],
  true,
);

/** A snippet is completed after white space. Whole lines are changed away in a way of their own, which another check has. */
function placed(given) {
  const { document, selection } = given;
  const before = document.slice(0, selection.start).replace(/\S$/, "$& ");
  const selected = document.slice(selection.start, selection.end).trimEnd();
  const after = document.slice(selection.end) || lineBreakOf(document);
  return {
    ...given,
    file: "my-file.py",
    language: pack.languages.resolve("python"),
    document: before + selected + after,
    selection: { start: before.length, end: before.length + selected.length },
  };
}

/** How many of the server's edits get in before each key: from none at all to nearly each one in time. */
const ORDERS = [0, 1, 2, 4, 8, 24].flatMap((weight) => {
  const count = fc.oneof({ weight: 6, arbitrary: fc.constant(0) }, { weight, arbitrary: fc.constantFrom(1, Infinity) });
  const order = fc.array(count, { minLength: 80, maxLength: 80 });
  return fc.sample(order, { numRuns: weight === 0 ? 1 : 10, seed: weight, unbiased: true });
});

/** Whether the text is the same however late the server answers. It is not where keys land in a copy that is out of date. */
function isTimeless(insert, steps, text) {
  const session = insert();
  return ORDERS.every((order) => {
    session.acceptAhead();
    for (const [place, step] of steps.entries()) {
      session.settle(order[place]);
      session.pressAhead(step);
    }
    session.settle();
    return session.text === text;
  });
}

function caseOf({ insertion: given, script, manner: wanted, undos, pauses }, place, build) {
  const snippet = pack.snippets[place];
  const [{ body }] = lower(pack, snippet, "helix").variants;
  const insertion = placed(given);
  const insert = () => servedSession(body, insertion, build);
  const session = insert();
  const { steps, ...patience } = pressAsKeys(session, script);
  const { edits } = patience;
  const prefix = snippet.prefixes[0].value;
  const play = { insertion, steps, complete: { typed: prefix, label: prefix }, awaited: session.text };
  const about = { body: body.text, followed: session.serverEdits.length };
  if (wanted === "at once" || wanted === "racing") {
    if (isTimeless(insert, steps, session.text)) {
      return { ...about, manner: wanted, play: { ...play, pauses: wanted === "racing" ? pauses : undefined } };
    }
  }

  // Each edit of the server's closes an undo step. Keys that leave the text as it was may or may not make one more.
  const { document, selection } = insertion;
  const edited = session.serverEdits.flat();
  const typedAfter = session.text !== edited.at(-1);
  if (wanted !== "undoing" || !(typedAfter || edits.at(-1) > (edits.at(-2) ?? 0))) {
    return { ...about, manner: "patient", play: { ...play, ...patience } };
  }
  const withPrefix = document.slice(0, selection.start) + prefix + document.slice(selection.end);
  const opened = selection.start < selection.end ? [document] : [];
  const earlier = [...opened, withPrefix, ...edited.slice(0, typedAfter ? undefined : -1)];
  return { ...about, manner: wanted, play: { ...play, ...patience, undos, awaited: earlier.at(-undos) ?? earlier[0] } };
}

let config = "";
beforeAll(async () => {
  config = await writeServedFolder(pack);
});
afterAll(() => rmSync(config, { recursive: true }));

describe.each(["stable", "newer"])("the %s Helix with the pack's server", (build) => {
  const cases = samples.map((sample, place) => caseOf(sample, place, build));

  test("the scripts make the server edit, in each manner", async ({ annotate }) => {
    const manners = ["patient", "undoing", "at once", "racing"];
    const counts = manners.map((manner) => cases.filter((each) => each.manner === manner));
    const followed = counts.map((own) => own.filter((each) => each.followed > 0).length);
    await annotate(
      manners.map((manner, at) => `${manner}: ${counts[at].length}, ${followed[at]} with edits`).join("; "),
    );
    expect(Math.min(...followed)).toBeGreaterThan(0);
  });

  test("gives the text of its model", async () => {
    const results = await playInHelix(
      cases.map(({ play }) => ({ ...play, config })),
      build,
    );
    const differences = cases.flatMap(({ body, manner, play }, place) => {
      const { document, selection, tabSize, insertSpaces } = play.insertion;
      const { steps, undos, awaited: model } = play;
      const real = String(results[place]);
      const shown = { body, manner, document, selection, tabSize, insertSpaces, steps, undos, real, model };
      return real === model ? [] : [JSON.stringify(shown)];
    });
    expect(differences).toEqual([]);
  });
});
