import { withSingleDefaults } from "@snipsmith/engine";
import { parseBody } from "@snipsmith/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { areOrderly } from "../src/helix/lower/orderly-stops.ts";
import { lowerStops } from "../src/helix/lower/stops.ts";
import { model } from "../src/helix/model/index.ts";
import { editsDifferently, hasTouchingStops } from "../src/shared/bodies/touching-stops.ts";

const text = fc.constantFrom("a", "word", ", ", " = x", "(", "\n", "\n\tb", "c\n\t", " ", "😀");
const { parts } = fc.letrec((tie) => ({
  parts: fc.array(
    fc.oneof(
      { maxDepth: 4 },
      { weight: 3, arbitrary: text },
      { weight: 1, arbitrary: fc.constantFrom("${#}", "${1}", "${2}", "${0}") },
      { weight: 3, arbitrary: text.map((first) => `\${#:${first}}`) },
      { weight: 2, arbitrary: fc.tuple(text, tie("parts")).map(([first, rest]) => `\${#:${first}${rest.join("")}}`) },
    ),
    { minLength: 1, maxLength: 5 },
  ),
}));

/** Each `#` gets the next number. */
function asSent(written) {
  let count = 0;
  const { nodes } = parseBody(written.join("").replaceAll("#", () => ++count));
  return lowerStops(withSingleDefaults(nodes, new Set()), new Set());
}

test("orderly stops give the same text in the models of Helix and VS Code", () => {
  const numRuns = Number(process.env.PLAYS ?? 5000);
  let spared = 0;
  const holds = (written) => {
    const nodes = asSent(written);
    if (!hasTouchingStops(nodes) || !areOrderly(nodes)) return;
    spared++;
    expect(editsDifferently(model, nodes)).toBe(false);
  };
  fc.assert(fc.property(parts, holds), { numRuns, seed: Number(process.env.SEED ?? 1) });
  expect(spared).toBeGreaterThan(numRuns / 20);
});
