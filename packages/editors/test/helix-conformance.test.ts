import { packWith } from "@snipsmith/pack/testing";
import { describe, expect, test } from "vitest";
import { BLANK_INSERTION, EDITORS, lower } from "../src/index.ts";
import recordings from "./recordings/helix.json" with { type: "json" };

function play({ body, before, after, indent, steps }) {
  const selection = { start: before.length, end: before.length };
  const insertion = {
    ...BLANK_INSERTION,
    document: before + after,
    selection,
    tabSize: 4,
    insertSpaces: indent !== "tab",
  };
  // The recordings were made without hx-lsp, so its variables are given names that it does not know.
  const unresolved = body.replace(/(?<=(?<!\\)\$\{?)(?=TM_|CURRENT_|UUID|LINE_|CLIPBOARD)/g, "X");
  const session = EDITORS.helix.model({ text: unresolved })(insertion);
  for (const step of steps) session.press(step);
  return session.text;
}

function emittedFor(body) {
  const pack = packWith({ body });
  return lower(pack, pack.snippets[0], "helix").variants[0].body.text;
}

/** The model leaves out what Helix does with these, as the build never emits them. */
const NEVER_EMITTED = ["transform-lookbehind-before-source", "malformed-huge-index", "empty-body", "end-mirror"];

describe(`the model against recordings of ${recordings.editor}`, () => {
  const survived = recordings.cases.filter(({ text }) => text !== null);

  test.each(survived.filter(({ id }) => !NEVER_EMITTED.includes(id)))("$id", (recording) => {
    expect(play(recording)).toBe(recording.text);
  });

  test("a mirror that was typed over merges with the copy that it touches", () => {
    const steps = [{ type: "x" }, "tab", "backspace"];
    expect(play({ body: "(${1:a${2:bc}}$2)", before: "", after: "", steps })).toBe("(xc)");
  });

  test.each(
    recordings.cases.filter(({ id, text, body }) => body !== "" && (text === null || NEVER_EMITTED.includes(id))),
  )("$id is not emitted as it was recorded", ({ body }) => {
    expect(emittedFor(body)).not.toBe(body);
  });
});
