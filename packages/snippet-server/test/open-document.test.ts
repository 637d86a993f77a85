import { parseBody } from "@snipsmith/syntax";
import { expect, test } from "vitest";
import { OpenDocument } from "../src/protocol/open-document.ts";
import { Positions } from "../src/protocol/positions.ts";

/** A document in which `a` was typed into the empty stop of a body, and the server has asked to fill its copy. */
function awaitingEdit(body = "(${1/(.*)/$1/}$1)") {
  const client = { name: "editor", lower: (nodes) => nodes, echoesEdits: true };
  const context = { client, positions: new Positions(), afterTyping: (_document, watch) => watch, log: () => {} };
  const document = new OpenDocument({ uri: "file:///a", languageId: "a", version: 0, text: "" }, context);
  const insert = (character, text) => {
    const position = { line: 0, character };
    document.change(document.version + 1, [{ range: { start: position, end: position }, text }]);
  };
  document.expect([{ span: { start: 0, end: 0 }, nodes: parseBody(body).nodes }]);
  insert(0, "()");
  insert(1, "a");
  const [{ start, text }] = document.propose().edits;
  return { document, insert, makeEdit: () => insert(start, text) };
}

test("an edit of the server's is known when it comes back", () => {
  const { document, insert, makeEdit } = awaitingEdit();
  makeEdit();
  expect(document.propose()).toBeUndefined();
  insert(3, "b");
  expect(document.propose().after.text).toBe("(abab)");
});

test("a key that overtakes that edit and gives the same text is still a key", () => {
  const { document, insert } = awaitingEdit();
  insert(2, "a");
  expect(document.propose().after.text).toBe("(aaaa)");
});

test("so is a key at the very start of the copy that was to be replaced", () => {
  const { document, insert, makeEdit } = awaitingEdit("($1${1/(.*)/$1/})");
  makeEdit();
  insert(2, "a");
  expect(document.propose().after.text).toBe("(aaaa)");
  insert(3, "a");
  expect(document.propose().after.text).toBe("(aaaaaa)");
});
