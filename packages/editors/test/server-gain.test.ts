import { packOf } from "@snipsmith/pack/testing";
import { expect, test } from "vitest";
import { lower as lowerForHelix } from "../src/helix/lower/index.ts";
import { EDITORS, emittedFor } from "../src/index.ts";

const BODIES = [
  "plain",
  "ends in $1",
  "${1|a,b|};",
  "$CLIPBOARD;",
  "$TM_SELECTED_TEXT;",
  "${1:a} ${1/a/b/};",
  "${1:a}${2:b};",
  "${1:a} ${2:x$1};",
  "${1:a(${2:b})} ${3:c};",
  "$1${name};",
  "${1:a ${1:b}};",
];
const KEYS = [
  {},
  { prefix: "a.b" },
  { prefix: [] },
  { keys: "ctrl+k" },
  { expandOn: "space" },
  { lasting: true },
  { languages: "kivy" },
];

function gains(snippets) {
  const pack = packOf(JSON.stringify({ snippets: { ...snippets } }));
  const exact = (hasServer) =>
    pack.snippets.filter((snippet) => lowerForHelix(snippet, pack, hasServer).status === "exact").length;
  return { told: EDITORS.helix.gainWithServer(pack, emittedFor(pack, "helix")), real: exact(true) - exact(false) };
}

test.each(BODIES.flatMap((body) => KEYS.map((keys) => ({ prefix: "a", body, ...keys }))))(
  "the gain of the server is what building with it changes, for %j",
  (snippet) => {
    const { told, real } = gains([snippet]);
    expect(told).toEqual({ count: real, isLowerBound: false });
  },
);

test("with many bodies to play, it is a lower bound", () => {
  const { told, real } = gains(
    Array.from({ length: 20 }, () => BODIES.map((body) => ({ prefix: "a.b", body }))).flat(),
  );
  // The plain text, the last stop, the choice and the selection need no playing.
  expect(told).toEqual({ count: 4 * 20, isLowerBound: true });
  expect(real).toBeGreaterThan(told.count);
});
