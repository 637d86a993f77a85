import { expect, test } from "vitest";
import { parseBoostFormat } from "../src/sublime/model/boost-format.ts";
import { fromBoostRegex } from "../src/sublime/model/boost-regex.ts";
import { substitute } from "../src/sublime/model/substitute.ts";
import recordings from "./recordings/boost.json" with { type: "json" };

/** Where Boost's engine and JavaScript's part ways on one and the same pattern, the model has JavaScript's answer. */
const ENGINE_DIFFERENCES = [
  "sharp s stays one character",
  "backreference to an idle group fails",
  "captures survive later iterations",
  "empty last iteration is captured",
  "dot and form feed",
  "$ with m and CRLF",
  "retry non-empty after empty",
  "lazy under g",
  "\\s and no-break space",
  "astral dot",
];

/** A fault of stock Boost that Sublime Text is not known to share. We never emit a case escape in a branch. */
const isLeak = (note) => /skipped branch leaks|^class name/.test(note);

const modelled = recordings.cases.filter((each) => fromBoostRegex(each) && parseBoostFormat(each.format));

test.each(modelled.filter(({ note }) => !ENGINE_DIFFERENCES.includes(note) && !isLeak(note)))(
  "as in Boost: $note",
  (recording) => {
    expect(substitute(recording, recording.input)).toBe(recording.output);
  },
);

test("the model runs most of the recordings, and refuses the rest", () => {
  expect(modelled.length / recordings.cases.length).toBeGreaterThan(0.7);
  for (const recording of recordings.cases.filter((each) => !modelled.includes(each))) {
    expect(() => substitute(recording, recording.input)).toThrow(/Boost syntax/);
  }
});
