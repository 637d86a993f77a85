import { LanguageTable } from "@snipsmith/pack";
import { packWith } from "@snipsmith/pack/testing";
import { describe, expect, test } from "vitest";
import { BLANK_INSERTION, EDITORS, lower } from "../src/index.ts";
import { marked, unmarked } from "./cursor-marks.ts";
import recordings from "./recordings/vscode.json" with { type: "json" };

const NOT_IN_A_TEST = "an input that a pack test cannot express";
const NOT_EMITTED = "an editor bug that our emitted text cannot trigger";

/** The recordings that the model does not reproduce, and why that is harmless. */
const EXCEPTIONS = {
  "order/two-cursors": `${NOT_IN_A_TEST}: two cursors`,
  "choice/type-prefix-then-tab-key": `${NOT_IN_A_TEST}: a raw key in an open list`,
  "transform-timing/escape-skips": `${NOT_IN_A_TEST}: Escape`,
  "by-prefix/line-and-word-hold-prefix": `${NOT_IN_A_TEST}: a typed prefix`,
  "by-prefix/whole-body-transform": `${NOT_IN_A_TEST}: a typed prefix`,
  // The build numbers unknown variables itself, so VS Code never prints the body and parses it again.
  "unknown/object-prototype-name": NOT_EMITTED,
  "unknown/drops-transform-of-default": NOT_EMITTED,
  "unknown/transform-first-becomes-text": NOT_EMITTED,
  "unknown/drops-m-flag": NOT_EMITTED,
  "unknown/breaks-slash-in-format": NOT_EMITTED,
  "unknown/glues-digit-to-tabstop": NOT_EMITTED,
};

function insertionOf({
  before = "",
  language = "plaintext",
  fileName = "file.txt",
  tabSize = 4,
  insertSpaces = false,
  clipboard,
}) {
  const { document, selections } = unmarked(before);
  const [[start, end]] = selections;
  const where = { document, selection: { start, end }, file: fileName, workspace: "/tmp/ws" };
  return {
    ...BLANK_INSERTION,
    ...where,
    language: new LanguageTable().resolve(language),
    tabSize,
    insertSpaces,
    clipboard,
  };
}

/** Plays the text that the build emits for the recorded body. */
function modelTrace(recording) {
  const pack = packWith({ body: recording.body });
  // The model takes the line ends from the document, so an empty one is given a line break to show them.
  const padding = recording.eol === "crlf" ? "\r\n" : "";
  const insertion = insertionOf(recording);
  const { body } = lower(pack, pack.snippets[0], "vscode").variants[0];
  const session = EDITORS.vscode.model(body)({ ...insertion, document: insertion.document + padding });
  const state = () =>
    marked({ text: session.text.slice(0, session.text.length - padding.length), selections: session.selections });
  const [trace, active] = [[state()], [Number(session.isActive)]];
  for (const step of recording.steps ?? []) {
    if (!step.key) session.press(step);
    trace.push(state());
    active.push(Number(session.isActive));
  }
  return { trace, active: active.join("") };
}

describe(`the model against recordings of ${recordings.editor}`, () => {
  const reproduced = recordings.cases.filter(({ id }) => !(id in EXCEPTIONS));

  test.each(reproduced)("$id", (recording) => {
    expect(modelTrace(recording)).toEqual({ trace: recording.trace, active: recording.active });
  });

  test.each(Object.entries(EXCEPTIONS))("%s differs: %s", (id) => {
    const recording = recordings.cases.find((each) => each.id === id);
    expect(modelTrace(recording)).not.toEqual({ trace: recording.trace, active: recording.active });
  });

  test("a selection that drifts into an emoji ends before it", () => {
    const body = "${LINE_COMMENT/^$/a\n/}b${1:c😀}d";
    expect(modelTrace({ body, eol: "crlf" }).trace).toEqual(["a\r\n«bc»😀d"]);
  });

  test("at least 320 are reproduced", () => {
    expect(reproduced.length).toBeGreaterThanOrEqual(320);
  });
});
