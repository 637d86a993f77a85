import { describe, expect, test } from "vitest";
import { archive, read } from "./read-files.ts";

const ONE = '{"One": {"prefix": "one", "body": "1"}}';
const PNG = Buffer.from("\x89PNG....", "latin1");

function extension({ contributes, ...keys } = {}, folder = "") {
  const manifest = {
    name: "tools",
    publisher: "acme",
    version: "2.3.4",
    engines: { vscode: "^1.60.0" },
    contributes: { snippets: [{ language: "go", path: "./s.json" }], ...contributes },
    ...keys,
  };
  return { [`${folder}package.json`]: JSON.stringify(manifest), [`${folder}s.json`]: ONE };
}

const listing = (snippets, keys = {}) => extension({ ...keys, contributes: { snippets } });
const languagesOf = ({ snippets }) => snippets.map(({ languages }) => languages.join());

describe("the pack's id", () => {
  test.each([
    [{ main: "./out.js" }, "its code (`main`)"],
    [{ browser: "./web.js" }, "its code (`browser`)"],
    [{ extensionPack: ["a.b"] }, "its `extensionPack`"],
    [{ contributes: { grammars: [{}] } }, "its contributions of `grammars`"],
    [{ contributes: { configuration: { title: "x" } } }, "its contributions of `configuration`"],
    [{ contributes: { languages: [{ id: "x", extensions: [".x"] }] } }, "its contributions of `languages`"],
    [{ contributes: { keybindings: [{ key: "f2", command: "x" }] } }, "its contributions of `keybindings`"],
  ])("is its own after %j", async (keys, left) => {
    const { manifest, remarks, assets } = await read({ ...extension(keys), "README.md": "x", LICENSE: "mine" });
    expect(manifest).toMatchObject({ name: "tools-snippets", version: "0.1.0" });
    expect([manifest.publisher, assets]).toEqual([undefined, [{ path: "LICENSE", content: "mine" }]]);
    expect(remarks).toEqual(expect.arrayContaining([`left behind: ${left}`, expect.stringContaining("`README.md`")]));
  });

  test.each([
    [{}],
    [{ contributes: { commands: [] }, extensionDependencies: [], scripts: { test: "x" } }],
    [{ contributes: { keybindings: { key: "f2", command: "editor.action.insertSnippet", args: { name: "One" } } } }],
  ])("is the extension's after %j", async (keys) => {
    const { manifest, remarks } = await read(extension(keys));
    expect([manifest, remarks]).toMatchObject([{ name: "tools", publisher: "acme", version: "2.3.4" }, []]);
  });

  test("is neither's where two extensions are joined", async () => {
    const { manifest, snippets, assets } = await read({
      ...extension({}, "a/"),
      ...extension({ name: "other" }, "b/"),
      "a/LICENSE": "first",
      "b/LICENSE": "second",
    });
    expect([manifest.name, snippets.length, assets]).toEqual([
      undefined,
      2,
      [{ path: "LICENSE", content: "first\n\nsecond" }],
    ]);
  });
});

test("a manifest at any depth decides, and the other files are counted or named", async () => {
  const snippets = [
    { language: "rust", path: "r.json" },
    { language: "go", path: "snippets.json" },
  ];
  const ledger = await read({
    "package.json": '{"name": "monorepo"}',
    LICENSE: "above",
    "editors/vscode/package.json": JSON.stringify({ contributes: { snippets } }),
    "editors/vscode/r.json": ONE,
    "editors/vscode/snippets.json": ONE,
    "editors/vscode/old.json": ONE,
    "editors/vscode/grammar.json": '{"repository": {"body": {"patterns": []}}}',
  });
  expect([languagesOf(ledger), ledger.outcomes.length, ledger.faults]).toEqual([["rust", "go"], 2, []]);
  expect(ledger.passedOver).toEqual(["/in/editors/vscode/grammar.json", "/in/package.json"]);
  expect(ledger.remarks).toEqual([expect.stringContaining("`editors/vscode/old.json`, which is not listed")]);
  expect(ledger.assets).toEqual([{ path: "LICENSE", content: "above" }]);
});

test.each([
  ["a grammar", '{"name": "x", "repository": {"body": {"begin": "a"}, "call": {"name": "b"}}}'],
  ["settings", '{"editor.tabSize": 2, "[go]": {"editor.insertSpaces": false}}'],
  ["a project's options", '{"projects": {"app": {"prefix": "app", "root": "src"}}}'],
  ["a recorded request", '{"request": {"method": "POST", "url": "/", "body": "a=1"}}'],
  ["a server's answer", '{"completions": [{"text": "x"}]}'],
  ["a list", "[1, 2]"],
  ["VS Code's empty template", '{\n// "Print": {"prefix": "log", "body": "x"}\n}'],
])("without a manifest, %s is passed over", async (_kind, text) => {
  expect(await read({ "go.json": ONE, "other.json": text })).toMatchObject({
    outcomes: ["One imported"],
    passedOver: ["/in/other.json"],
    faults: [],
  });
});

describe("a manifest's entry", () => {
  test.each([
    ["dir/é.json"],
    ["/dir/é.json"],
    [".\\dir\\é.json"],
    ["./x/..//dir/./é.json"],
    ["Dir/É.JSON"],
    ["dir/e\u0301.json"],
    [" dir/é.json "],
    ["./dir/"],
    [["dir/é.json"]],
  ])("finds its file as %j, in a folder and in a .vsix", async (path) => {
    const files = { ...listing([{ language: "go", path }]), "dir/é.json": ONE.replace("One", "Two") };
    const vsix = archive(Object.fromEntries(Object.entries(files).map(([name, text]) => [`extension/${name}`, text])));
    for (const ledger of [await read(files), await read({ vsix }, ["/in/vsix"])])
      expect(ledger).toMatchObject({ snippets: [{ id: "Two", languages: ["go"] }], faults: [] });
  });

  test("may name a file of any ending in a .vsix", async () => {
    const { "package.json": manifest } = listing([{ language: "go", path: "go.snips" }]);
    const vsix = archive({ "extension/package.json": manifest, "extension/go.snips": ONE });
    expect((await read({ vsix }, ["/in/vsix"])).outcomes).toEqual(["One imported"]);
  });

  test.each([
    ["all", ""],
    [["markdown", "global"], ""],
    [["tex"], "latex"],
    [["plaintex", "tex"], "tex,latex"],
    ["js, ts", "javascript,typescript"],
    ["tex", "tex"],
  ])("for %j is for %j", async (language, expected) => {
    expect(languagesOf(await read(listing([{ language, path: "s.json" }])))).toEqual([expected]);
  });

  test("for `tex` is for LaTeX where the manifest is not VS Code's, and says so where it is", async () => {
    const entry = [{ language: "tex", path: "s.json" }];
    expect(languagesOf(await read(listing(entry, { engines: undefined })))).toEqual(["latex"]);
    expect((await read(listing(entry))).remarks).toEqual([expect.stringContaining("plain TeX")]);
  });

  test("declares only the languages that its snippets need, and names one that it takes for another extension's", async () => {
    const languages = [{ id: "mine", extensions: [".m"] }, { id: "unused" }];
    const snippets = ["mine", "strange"].map((language) => ({ language, path: "s.json" }));
    const { manifest, remarks } = await read(extension({ contributes: { snippets, languages } }));
    expect([...manifest.customLanguages]).toEqual([
      ["mine", { extensions: [".m"] }],
      ["strange", { extensions: [] }],
    ]);
    expect(remarks).toContainEqual(expect.stringMatching(/`strange` was not recognised.*another extension/));
  });

  test.each([
    ["pyhton", {}],
    ["njk", {}],
    ["fastapi", {}],
    ["reactjs", {}],
    ["nodejs", {}],
    ["strange", { engines: undefined }],
  ])("leaves %s %j for lint to report", async (language, more) => {
    const { manifest, remarks } = await read(listing([{ language, path: "s.json" }], more));
    expect(manifest.customLanguages.size).toBe(0);
    expect(remarks).toEqual([expect.stringContaining("for lint to report")]);
  });
});

test.each([
  ["python.json", "python", undefined],
  ["all.json", "", undefined],
  ["vue.js.json", "vue", "taken to be for `vue`"],
  ["my_python-snippets.json", "python", "taken to be for `python`"],
  ["gleam.snippets.json", "gleam", "taken to be for `gleam`"],
  ["ruby/blocks.json", "ruby", "taken to be for `ruby`"],
  ["my things.json", "", "not recognised, so its snippets are for every language"],
  ["snippets.json", "", "not recognised, so its snippets are for every language"],
  ["mylang.json", "mylang", "not recognised, so its snippets are for `mylang`"],
])("%s is for %j", async (name, expected, remark) => {
  const ledger = await read({ [name]: ONE });
  expect([languagesOf(ledger), ledger.remarks]).toEqual([[expected], remark ? [expect.stringContaining(remark)] : []]);
});

test("a store entry is carried over, with its localised strings, and the rest is named", async () => {
  const keys = {
    displayName: "%title%",
    description: "%about%",
    author: { name: "Ada", email: "ada@example.com" },
    repository: "acme/tools",
    bugs: { email: "bugs@example.com" },
    galleryBanner: { color: "#123456" },
    categories: ["Snippets", "Other"],
    license: "SEE LICENSE IN terms.md",
    icon: "Art\\logo.png",
    qna: false,
    badges: [{}],
  };
  const { manifest, assets, remarks } = await read({
    ...extension(keys),
    "package.nls.json": '{"title": "Tools", "about": {"message": "For Go", "comment": []}}',
    "readme.md": "![demo](art/demo.gif) ![out](../secret.png)",
    "CHANGELOG.md": "new",
    "terms.md": "terms",
    "art/logo.png": PNG,
    "art/demo.gif": "GIF",
  });
  expect(manifest).toMatchObject({
    displayName: "Tools",
    description: "For Go",
    author: "Ada <ada@example.com>",
    repository: "https://github.com/acme/tools.git",
    homepage: "https://github.com/acme/tools#readme",
    bugs: "mailto:bugs@example.com",
    galleryBanner: { color: "#123456" },
    categories: ["Snippets", "Other"],
    qna: false,
  });
  expect(assets.map(({ path }) => path)).toEqual(["LICENSE", "README.md", "art/demo.gif", "CHANGELOG.md", "icon.png"]);
  expect(remarks).toEqual(["left behind: the manifest's `badges`"]);
});

describe("key bindings", () => {
  const bound = (...bindings) =>
    read(
      extension({
        contributes: { keybindings: bindings.map((each) => ({ command: "editor.action.insertSnippet", ...each })) },
      }),
    );
  const keysOf = ({ snippets }) => snippets.map(({ body, keys, languages }) => `${body} [${languages}] ${keys}`);
  const inline = (key, when, snippet = "x") => ({ key, when, args: { snippet } });

  test.each([
    [{ key: "ctrl+k 1", args: { name: "One" } }, ["1 [go] ctrl+k 1"]],
    [{ key: "Alt+Ctrl+A", mac: "cmd+alt+a", args: { name: "One", langId: "go" } }, ["1 [go] ctrl+alt+a,alt+meta+a"]],
    [{ key: "f2", when: "editorLangId == c", args: { name: "One", langId: "go" } }, ["1 [go] ", "1 [c] f2"]],
    [{ key: "ctrl-shift--", args: { name: "One" } }, ["1 [go] ctrl+shift+-"]],
    [inline("f2", "editorLangId == go", "1"), ["1 [go] f2"]],
    [
      inline("f2", "editorTextFocus && (editorLangId == 'c' || resourceExtname == .py)"),
      ["1 [go] ", "x [c,python] f2"],
    ],
    [inline("f2", "editorLangId =~ /^(c|cpp)$/"), ["1 [go] ", "x [c,cpp] f2"]],
    [inline("f2", "!(editorLangId == c)"), ["1 [go] ", "x [] f2"]],
    [inline("`", "editorHasSelection"), ["1 [go] "]],
    [{ key: "f2", args: { name: "Absent" } }, ["1 [go] "]],
  ])("%j", async (binding, expected) => {
    const ledger = await bound(binding);
    expect([keysOf(ledger), ledger.outcomes.length]).toEqual([expected, 2]);
  });

  test("a key that conditions shared out goes to one snippet, and both are told", async () => {
    const ledger = await bound(
      inline("f2", "editorHasSelection", "<$TM_SELECTED_TEXT>"),
      inline("f2", "!editorHasSelection"),
    );
    expect(keysOf(ledger).slice(1)).toEqual(["<$TM_SELECTED_TEXT> [] f2", "x [] "]);
    expect(ledger.accounts.slice(1).map(({ notes }) => notes[0])).toEqual([
      expect.stringContaining("without its conditions: `editorHasSelection`"),
      expect.stringContaining("another binding"),
    ]);
  });

  test("an exported profile gives its snippets and their keys", async () => {
    const keybindings = '// Mine\n[{"key": "f2", "command": "editor.action.insertSnippet", "args": {"name": "One"}}]';
    const profile = JSON.stringify({
      name: "Work",
      settings: "{}",
      keybindings: JSON.stringify({ keybindings, platform: 2 }),
      snippets: JSON.stringify({ snippets: { "go.json": ONE, "g.code-snippets": '{"g": {"body": "g"}}' } }),
    });
    for (const name of ["Work.code-profile", "download"]) {
      const ledger = await read({ [name]: profile }, [`/in/${name}`]);
      expect([keysOf(ledger), ledger.remarks]).toEqual([
        ["1 [go] f2", "g [] "],
        ["left behind: the profile's `settings`"],
      ]);
    }
  });
});

test("numbering a field says that it also frees a transform which VS Code would garble", async () => {
  const { accounts } = await read({
    "go.json": '{"a": {"body": "${TM_FILENAME/a/b/} ${name}"}, "b": {"body": "${name}"}}',
  });
  expect(accounts.map(({ notes }) => notes.some((note) => note.includes("garble")))).toEqual([true, false]);
});
