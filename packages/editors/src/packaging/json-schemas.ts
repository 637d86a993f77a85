// What each reader accepts. `scripts/generate.ts` compiles these with ajv.

const text = { type: "string" } as const;
const filled = { type: "string", minLength: 1 } as const;
const list = (items: object, minItems = 0): object => ({ type: "array", items, minItems });
const oneOrMore = (item: object): object => ({ anyOf: [item, list(item, 1)] });
const byName = (entry: object): object => ({ type: "object", additionalProperties: entry });
const record = (required: Record<string, object>, optional: Record<string, object> = {}): object => ({
  type: "object",
  properties: { ...required, ...optional },
  required: Object.keys(required),
  additionalProperties: false,
});

const identifier = { type: "string", pattern: "^[A-Za-z0-9][A-Za-z0-9-]*$" };
const version = { type: "string", pattern: "^\\d+\\.\\d+\\.\\d+([-+].+)?$" };
const sublimeCommand = { command: filled, args: byName(text) };

export const JSON_SCHEMAS = {
  vscodeSnippets: byName(
    record(
      { body: { anyOf: [filled, list(text, 2)] } },
      {
        prefix: oneOrMore(filled),
        description: text,
        scope: filled,
        isFileTemplate: { type: "boolean" },
        include: list(text, 1),
        exclude: list(text, 1),
      },
    ),
  ),
  vscodeManifest: record(
    {
      name: identifier,
      publisher: identifier,
      version,
      displayName: filled,
      description: filled,
      engines: record({ vscode: filled }),
      categories: list(filled),
      keywords: list(text),
      contributes: record(
        { snippets: list(record({ path: filled }, { language: text }), 1) },
        {
          keybindings: list(record({ key: filled, command: filled, when: filled, args: record({ snippet: filled }) })),
          languages: list(record({ id: text, extensions: list(text), filenames: list(text) })),
        },
      ),
    },
    { license: text, icon: filled, repository: record({ type: filled, url: filled }) },
  ),
  sublimeCompletions: record({
    scope: filled,
    completions: list(
      record({ trigger: filled, contents: filled, kind: filled, annotation: text }, { details: text }),
      1,
    ),
  }),
  sublimeKeymap: list(
    record({ keys: list(filled, 1), ...sublimeCommand, context: list(record({ key: filled, operand: {} }), 1) }),
  ),
  sublimeCommands: list(record({ caption: filled, ...sublimeCommand })),
  packageControlRepository: record({
    schema_version: { const: "4.0.0" },
    packages: list(
      record(
        {
          name: identifier,
          description: filled,
          author: filled,
          releases: list(
            record({
              version,
              url: filled,
              date: { type: "string", pattern: "^\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d$" },
              sublime_text: filled,
            }),
            1,
          ),
        },
        { homepage: filled },
      ),
    ),
  }),
  helixSnippets: byName(record({ prefix: oneOrMore(filled), body: filled, description: text })),
  helixActions: byName(record({ title: filled, filter: text, shell: filled }, { description: text })),
  report: record({
    snippets: list(
      record({
        id: text,
        file: filled,
        targets: byName(record({ status: { enum: ["exact", "degraded", "omitted"] }, reasons: list(filled) })),
      }),
    ),
  }),
} as const;

export type JsonKind = keyof typeof JSON_SCHEMAS;
