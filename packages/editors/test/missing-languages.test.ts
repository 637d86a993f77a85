import { packOf } from "@snipsmith/pack/testing";
import { expect, test } from "vitest";
import { lower } from "../src/index.ts";
import { reportFile } from "../src/output.ts";

test.each(["sublime", "helix"])("a language that %s lacks is reported once, and costs no status", (editor) => {
  const snippets = {
    a: { prefix: "a", body: "a" },
    b: { prefix: "b", body: "b" },
    alone: { prefix: "c", body: "c", languages: "norg" },
    elsewhere: { prefix: "d", body: "d", targets: "vscode" },
  };
  const pack = packOf({
    "pack.yaml": "format: 1\nname: demo",
    "snippets/a.yaml": JSON.stringify({ languages: ["latex", "norg"], snippets }),
  });
  const statuses = pack.snippets.map((snippet) => lower(pack, snippet, editor).status);
  expect(statuses).toEqual(["exact", "exact", "omitted", "omitted"]);
  expect(JSON.parse(String(reportFile(pack, [editor]).content)).missingLanguages).toEqual([
    { editor, language: "norg", snippets: 3, reason: expect.stringContaining("customLanguages") },
  ]);
});
