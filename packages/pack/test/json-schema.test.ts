import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { readYaml, sourceFile } from "../src/index.ts";
import { jsonSchemas } from "../src/schema/json-schema.ts";
import { manifestSchema } from "../src/schema/manifest.ts";
import { snippetFileSchema } from "../src/schema/snippet-file.ts";
import { validate } from "../src/schema/validate.ts";

const settings = {
  languages: ["go"],
  indent: 2,
  targets: "helix",
  variables: { A: 1 },
  lint: { a: "off", b: { severity: "info", pattern: "x" } },
};
const FULL = {
  manifest: {
    ...{ format: 1, name: "a", version: "1.0.0", publisher: "p", displayName: "d", keywords: ["k"], ...settings },
    customLanguages: { blade: { extensions: [".b"], blockComment: ["a", "b"], sublime: "s", helix: "blade" } },
  },
  snippets: {
    ...settings,
    snippets: {
      a: {
        prefix: ["a"],
        body: "x",
        keys: "a",
        fileTemplate: true,
        matrix: { A: { a: 1 }, B: [1] },
        sublime: { body: "b", scope: "s" },
        ...settings,
      },
      b: {
        prefix: "b",
        text: "x",
        tests: [
          { fill: [null, "a"], before: "b", expect: "x", tabSize: 2 },
          { steps: ["tab", { type: "a" }, { choose: 1 }], expect: 1 },
        ],
      },
    },
  },
};

function pathsIn(value, path = []) {
  const inner =
    typeof value === "object" && value !== null
      ? Object.keys(value).flatMap((key) => pathsIn(value[key], [...path, key]))
      : [];
  return [path, ...inner];
}

const REPLACEMENTS = [
  undefined,
  null,
  true,
  0,
  1,
  1.5,
  99,
  "",
  "tab",
  "keep",
  "vscode",
  "a b",
  [],
  ["x"],
  [["x"]],
  {},
  { type: "x" },
];
const NEW_KEYS = [undefined, undefined, undefined, "body", "text", "steps", "fill", "fixture", "unknown", "not a name"];

test.each([
  ["manifest", manifestSchema],
  ["snippets", snippetFileSchema],
])("zod and the JSON Schema accept and refuse the same %s files", (kind, schema) => {
  const byAjv = new Ajv({ strict: false }).compile(jsonSchemas()[kind]);
  const verdicts = { true: 0, false: 0 };
  const changes = fc.tuple(
    fc.constantFrom(...pathsIn(FULL[kind]).slice(1)),
    fc.constantFrom(...REPLACEMENTS),
    fc.constantFrom(...NEW_KEYS),
  );
  fc.assert(
    fc.property(changes, ([path, replacement, newKey]) => {
      const data = JSON.parse(JSON.stringify(FULL[kind]));
      path.slice(0, -1).reduce((value, key) => value[key], data)[newKey ?? path.at(-1)] = replacement;
      const file = JSON.parse(JSON.stringify(data));
      const isAccepted = validate(schema, readYaml(sourceFile("a.yaml", stringify(file)), [])).length === 0;
      expect(byAjv(file)).toBe(isAccepted);
      verdicts[isAccepted]++;
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(200);
});
