// The pack's own server as people use it: prefixes are typed, menus open by themselves, and other servers run too.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { memoryFileSystem } from "@snipsmith/pack";
import { packAt } from "@snipsmith/scripts/packs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { typescriptServer } from "./install.ts";
import { writeHelixFolder } from "./playing.ts";
import { APPLIED, settledText } from "./real-helix.ts";
import { inHelix } from "./running-helix.ts";

const SNIPPETS = String.raw`
languages: [javascript]
snippets:
  state:
    prefix: ustate
    when: { inside: function, dependency: react }
    imports: import { useState } from "react";
    body: const [#{1:value}, set#{1/(.*)/#{1:/capitalize}/}] = useState($2);
  constructor:
    prefix: ctor
    body: "constructor(#{1:name}) {\n\t#{1/(\\w+)(, *)?/this.$1 = $1;#{2:+\n\t}/g}\n}"
  call: { prefix: ucall, body: "call($1#{1/(.+)/, /}last);" }
  setter: { prefix: usetter, body: "set($1, '#{1/(.*)/#{1:/upcase}/}');" }
  shout: { prefix: ushout, body: "#{1:a}#{1/(.*)/#{1:/upcase}/}" }
  nest: { prefix: unest, body: "#{1:a} #{2:f(#{3:y}, #{1/(.*)/<$1>/})} $2;" }
  echo: { prefix: uecho, body: "($1) #{2:f(#{1/(.*)/<$1>/})} $2;" }
  deep: { prefix: udeep, body: "($1) #{2:f(#{3:y}, #{1/(.*)/<$1>/})} $2;" }
  let: { prefix: ulet, body: "let #{1:name}" }
  class: { prefix: uclass, lasting: true, body: "class #{1:Name} { make() { return new $1(#{1/(.*)/#{1:/downcase}/}); } }" }
  export: { prefix: uexport, lasting: true, body: "#{1:one} = 1; export default $1" }
  try: { prefix: utry, body: "try {\n\t#{TM_SELECTED_TEXT:nothing}\n} catch (#{1:error}) {}" }
  parameter: { prefix: upar, when: { inside: parameters }, separator: ", ", body: "#{1:name} = 0" }
  sigil: { prefix: "#x", body: "sigil" }
  undefined: { prefix: udf, expandOn: space, when: { inside: code }, body: undefined }
  template: { prefix: ubutton, languages: [vue], imports: 'import Button from "./Button.vue";', body: "<Button>\n\t$1\n</Button>" }
`.replaceAll("#{", "${");

function packNamed(name, snippets) {
  const files = [
    { path: "pack.yaml", content: `{format: 1, name: ${name}, server: true}` },
    { path: "snippets/all.yaml", content: snippets },
  ];
  return packAt(`/${name}`, memoryFileSystem(`/${name}`, files));
}

const folders = {};
beforeAll(async () => {
  folders.ours = await writeHelixFolder(packNamed("ours", SNIPPETS));
  folders.other = await writeHelixFolder(
    packNamed(
      "other",
      "snippets: {a: {prefix: oquote, body: '${1:text}_${1/(.*)/${1:/upcase}/}'}, b: {prefix: 'x;', body: b}}",
    ),
  );
  const server = (name, more = "") =>
    `[language-server.${name}]\ncommand = "node"\nargs = ["${join(folders[name], "server.cjs")}"]\n${more}`;
  const languages = (...servers) =>
    ["javascript", "html", "vue", "markdown"]
      .map((name) => `[[language]]\nname = "${name}"\nlanguage-servers = ${JSON.stringify(servers)}\n`)
      .join("");
  writeFileSync(join(folders.ours, "languages.toml"), server("ours") + server("other") + languages("ours", "other"));
  // Left to itself, it would download type declarations.
  const typescript = `[language-server.ts]\ncommand = "${typescriptServer()}"\nargs = ["--stdio"]\nconfig = { disableAutomaticTypingAcquisition = true }\n`;
  writeFileSync(
    join(folders.other, "languages.toml"),
    typescript +
      server("ours", "config = { expandOnSpace = false }\n") +
      server("other") +
      languages("ts", "ours", "other"),
  );
});
afterAll(() => {
  for (const folder of Object.values(folders)) rmSync(folder, { recursive: true });
});

const PROJECT = { "package.json": '{"dependencies": {"react": "19"}}', "other.js": "other\n" };
/** Off the screen, as Helix itself takes seconds to draw such a line. */
const MINIFIED = `${"\n".repeat(99)}${"f(a,b);".repeat(750_000)}\n`;
const LEAVE = "\x07";

/**
 * Each is a document, steps, the text that they leave, and perhaps a file's name. A step is keys, an item to `pick`,
 * something to wait for (`edits`, `shows`, `logs`), or a `pause` in which what it `neverLogs` could happen.
 */
const STORIES = {
  "a transform follows typing, and the import comes along": [
    "function f() {\n  ‸\n}\n",
    ["iust", { pick: "ustate" }, "\rcount\t0", LEAVE],
    'import { useState } from "react";\n\nfunction f() {\n  const [count, setCount] = useState(0);\n}\n',
  ],
  "one undo takes back snippet and import": [
    "function f() {\n  ‸\n}\n",
    ["iust", { pick: "ustate" }, "\r", LEAVE, "u"],
    "function f() {\n  ust\n}\n",
  ],
  "typing on accepts the selected item": [
    "‸\n",
    ["icto", { pick: "ctor" }, "a, b, c", LEAVE],
    "constructor(a, b, c) {\n  this.a = a;\n  this.b = b;\n  this.c = c;\n}\n",
  ],
  "an empty copy behind the cursor is filled, and emptied, and filled": [
    "‸\n",
    ["iuca", { pick: "ucall" }, "\ra", { edits: 1 }, "\x7f", { edits: 2 }, "b", { edits: 3 }, "cd", LEAVE],
    "call(bcd, last);\n",
  ],
  "typing the character that follows a copy is not taken for an undo": [
    "‸\n",
    ["iuca", { pick: "ucall" }, "\ra", { edits: 1 }, "l\x7f\x7f", LEAVE],
    "call(last);\n",
  ],
  "a stop in a mirror that the server has rewritten is still filled in": [
    "‸\n",
    ["iune", { pick: "unest" }, "\rb", { edits: 2 }, "\t\tz", LEAVE],
    "b f(z, <b>) f(z, <b>);\n",
  ],
  "a copy that touches its stop ends the body": [
    "‸\n",
    ["iush", { pick: "ushout" }, "\rx", { edits: 1 }, "y", { edits: 2 }, "z", { edits: 3 }, "\t;", LEAVE],
    "xyzXYZ;\n",
  ],
  "the server lets go of an edited copy": [
    "‸\n",
    ["icto", { pick: "ctor" }, "\rab", { shows: "this.ab" }, LEAVE, "/this\rcthat", LEAVE, "gg/ab\rax", LEAVE],
    "constructor(abx) {\n  that.ab = ab;\n}\n",
  ],
  "the server lets go when the user moves on": [
    "‸\n",
    ["icto", { pick: "ctor" }, "\rab", { shows: "this.ab" }, "\t;", LEAVE, "gg/ab\rax", LEAVE],
    "constructor(abx) {\n  this.ab = ab;\n};\n",
  ],
  "the server lets go after an undo": [
    "‸\n",
    ["icto", { pick: "ctor" }, "\r1", { edits: 1 }, "2", { edits: 2 }, LEAVE, "ugg/1\ra3", LEAVE],
    "constructor(13) {\n  this.1 = 1;\n}\n",
  ],
  "a mirror that the server rewrote stays undone": [
    "‸\n",
    ["iuec", { pick: "uecho" }, "\rb", { edits: 2 }, LEAVE, "u", { pause: 300 }],
    "(b) f(<b>) f(<>);\n",
  ],
  "so does one that holds a stop": [
    "‸\n",
    ["iude", { pick: "udeep" }, "\rb", { edits: 2 }, LEAVE, "u", { pause: 300 }],
    "(b) f(y, <b>) f(y, <>);\n",
  ],
  "a stop at the end leaves nothing behind in a block": [
    "{\n  ‸\n}\n",
    ["iule", { pick: "ulet" }, "\rx\t;", LEAVE],
    "{\n  let x;\n}\n",
  ],
  "nor before a bracket": ["for (‸) {}\n", ["iule", { pick: "ulet" }, "\rx\t;", LEAVE], "for (let x;) {}\n"],
  "nor at several cursors": [
    "‸(a)\n(b]\n",
    ["%s[ab]\rcule", { pick: "ulet" }, "\rx\t;", LEAVE],
    "(let x;)\n(let x;]\n",
  ],
  "and at the end of a file only a line break": ["‸a; ", ["Aule", { pick: "ulet" }, "\rx\t;", LEAVE], "a; let x;\n"],
  "a lasting field is renamed after other work, until the command": [
    "‸\n",
    [
      ...["iucl", { pick: "uclass" }, "\rOne", { shows: "One(one)" }, "\t // note", LEAVE],
      ...[":open other.js\r", { shows: "other.js" }, ":buffer-close\r", "gg/One\rcTwo", { shows: "Two(two)" }],
      ...[
        " extends Base",
        LEAVE,
        ":lsp-workspace-command snipsmith-ours.unlink\r",
        { logs: /executeCommand[\s\S]*"result":null/ },
      ],
      ...["gg/Two\rcThree", LEAVE],
    ],
    "class Three extends Base { make() { return new Two(two); } } // note\n",
  ],
  "a lasting field that is emptied fills its mirror again, even at the very end": [
    "‸\n",
    ["iuex", { pick: "uexport" }, "\r", LEAVE, "ggmiwc", { edits: 1 }, "t", { edits: 2 }, "wo", LEAVE],
    "two = 1; export default two\n",
  ],
  "lines that were changed away are wrapped, with stops": [
    "function f() {\n‸  one();\n  if (a) {\n    two();\n  }\n}\n",
    ["xxxxcutr", { pick: "utry" }, "\roops", LEAVE],
    "function f() {\n  try {\n    one();\n    if (a) {\n      two();\n    }\n  } catch (oops) {}\n}\n",
  ],
  "a word that was typed and deleted is not": [
    "‸\n",
    ["i123\x17utr", { pick: "utry" }, "\r", LEAVE],
    "try {\n  nothing\n} catch (error) {}\n",
  ],
  "a separator goes before a neighbour, after the final stop": [
    "function f(‸ b) {}\n",
    ["iupa", { pick: "upar" }, "\ra\t1", LEAVE],
    "function f(a = 01, b) {}\n",
  ],
  "a mark that a prefix needs opens the menu": ["‸\n", ["i#", { pick: "#x" }, "\r", LEAVE], "sigil\n"],
  "Space expands a snippet without stops, where its `when` holds": [
    "‸\n",
    ["ia = udf ; // udf ", LEAVE],
    "a = undefined; // udf \n",
  ],
  "one undo gives back the prefix and the space": ["‸\n", ["iudf ", { edits: 1 }, LEAVE, "u"], "udf \n"],
  "a script in HTML gets JavaScript's snippets": [
    "<script>\n‸\n</script>\n",
    ["iule", { pick: "ulet" }, "\r", LEAVE],
    "<script>\nlet name\n</script>\n",
    "page.html",
  ],
  "so does a fence in Markdown": [
    "```js\n‸\n```\n",
    ["iule", { pick: "ulet" }, "\r", LEAVE],
    "```js\nlet name\n```\n",
    "notes.md",
  ],
  "an import can go below the snippet": [
    '<template>\n  ‸\n</template>\n<script setup>\nimport a from "a";\n</script>\n',
    ["iubu", { pick: "ubutton" }, "\rGo", LEAVE],
    '<template>\n  <Button>\n    Go\n  </Button>\n</template>\n<script setup>\nimport a from "a";\nimport Button from "./Button.vue";\n</script>\n',
    "App.vue",
  ],
  "another pack's snippet in a field is followed by both servers": [
    "‸\n",
    ["icto", { pick: "ctor" }, "\roqu", { pick: "oquote" }, "\rab", LEAVE],
    "constructor(ab_AB) {\n  this.ab_AB = ab_AB;\n}\n",
  ],
  "a minified file of 5 MB still gets transforms": [
    `‸${MINIFIED}`,
    ["icto", { pick: "ctor" }, "\rab", { shows: "this.ab" }, LEAVE],
    `constructor(ab) {\n  this.ab = ab;\n}${MINIFIED}`,
  ],
};

const BESIDE_TYPESCRIPT = {
  "a semicolon opens no menu": [
    "‸let a = 1\n",
    ["A;", { logs: /didChange.*"text":";"/ }, { pause: 700 }, { neverLogs: "textDocument/completion" }, "\t", LEAVE],
    "let a = 1;\n",
  ],
  "a copy follows a name from the other server's menu": [
    "const counterValue = 1;\nfunction f() {\n  ‸\n}\n",
    [
      ...[
        { logs: /publishDiagnostics/ },
        "iuse",
        { logs: /ts <- .*"items"/ },
        { pick: "usetter" },
        "\r",
        { logs: /didChange.*set\(/ },
      ],
      ...[..."counterV"].flatMap((key, place) => [key, { edits: place + 1 }]),
      ...[{ shows: /counterValue +(variable|constant)/ }, "a", { edits: 9 }, "\x0e\r", LEAVE],
    ],
    "const counterValue = 1;\nfunction f() {\n  set(counterValue, 'COUNTERVALUE');\n}\n",
  ],
  "a user can turn off expansion on Space": ["‸\n", ["i1 + udf ;", { pause: 300 }, LEAVE], "1 + udf ;\n"],
};

async function tell(helix, [marked, steps, expected, file = "a.js"]) {
  const place = { document: marked.replace("‸", ""), file, tabSize: 2, insertSpaces: true };
  await helix.open(place, marked.indexOf("‸"), PROJECT);
  for (const step of steps) {
    if (typeof step === "string") await helix.terminal.type(step);
    else if (step.pick) await helix.select(step.pick);
    else if (step.edits) await helix.terminal.until("an edit", () => helix.count(APPLIED) >= step.edits);
    else if (step.logs) await helix.terminal.until(step.logs, () => step.logs.test(helix.log));
    else if (step.shows)
      await helix.terminal.shows(step.shows, (screen) => step.shows.test?.(screen) ?? screen.includes(step.shows));
    else if (step.neverLogs) expect(helix.log).not.toContain(step.neverLogs);
    else await sleep(step.pause);
  }
  return settledText(helix, expected);
}

describe.each([
  ["stable", "two packs", "ours", 2, STORIES],
  ["newer", "two packs", "ours", 2, STORIES],
  ["stable", "typescript-language-server", "other", 3, BESIDE_TYPESCRIPT],
  ["newer", "typescript-language-server", "other", 3, BESIDE_TYPESCRIPT],
])("the %s Helix with %s", (build, _title, folder, servers, stories) => {
  let results = [];
  beforeAll(async () => {
    const setup = { config: folders[folder], build, tabSize: 2, autoCompletion: true, servers };
    results = await inHelix(Object.values(stories).map((story) => ({ setup, run: (helix) => tell(helix, story) })));
  });

  test.each(Object.entries(stories).map(([title, [, , expected]], place) => [title, expected, place]))(
    "%s",
    (_title, expected, place) => expect(String(results[place]).slice(0, 9000)).toBe(expected.slice(0, 9000)),
  );
});
