import { packOf } from "@snipsmith/pack/testing";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { EDITORS, emittedFor } from "../src/index.ts";

const GITHUB = "https://github.com/acme/tools";
const [RAW, BLOB] = [`${GITHUB}/raw/HEAD`, `${GITHUB}/blob/HEAD`];

function packWith(keys, files) {
  const manifest = JSON.stringify({ format: 1, name: "demo", ...keys });
  return packOf({ "pack.yaml": manifest, "snippets/a.yaml": "snippets: {a: {prefix: go, body: x}}", ...files });
}

async function built(editor, keys, files = {}) {
  const pack = packWith(keys, files);
  const [{ content }] = await (await EDITORS[editor].loadPackager())(pack, emittedFor(pack, editor), {});
  return Object.fromEntries(Object.entries(unzipSync(content)).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

const pageOf = async (readme, repository = GITHUB) =>
  (await built("vscode", { repository }, { "README.md": readme }))["extension/readme.md"];

test.each([
  ["![a](./img/a.png) [b](docs/b.md#c)", `![a](${RAW}/img/a.png) [b](${BLOB}/docs/b.md#c)`],
  ['[![a](a.png "Title")](b.md)', `[![a](${RAW}/a.png "Title")](${BLOB}/b.md)`],
  ["![a](<my image.png>) ![b](b(1).png)", `![a](<${RAW}/my%20image.png>) ![b](${RAW}/b(1).png)`],
  ['<img width="9" src="a.gif"> <a href="b.md">', `<img width="9" src="${RAW}/a.gif"> <a href="${BLOB}/b.md">`],
  ["![a][one]\n\n[one]: a.png", `![a][one]\n\n[one]: ${RAW}/a.png`],
  ["see #1, a/b#2", `see [#1](${GITHUB}/issues/1), [a/b#2](https://github.com/a/b/issues/2)`],
])("%j is published as %j", async (readme, page) => {
  expect(await pageOf(readme)).toBe(page);
});

test.each([
  "[a](https://example.com) [b](#b) [c](mailto:c@example.com) ![d](data:image/png;base64,AA)",
  "`calls[0](x)` and\n```js\ncalls[0](x) #1\n<!-- snippets -->\n```\n",
  "[step #1](https://example.com)",
])("%j is published as it is", async (readme) => {
  expect(await pageOf(readme)).toBe(readme);
});

test.each([
  ["git@github.com:acme/tools.git", `${RAW}/a.png`, `${RAW}/b.png`],
  [
    "https://gitlab.com/acme/group/tools",
    "https://gitlab.com/acme/group/tools/-/raw/HEAD/a.png",
    "https://gitlab.com/acme/group/tools/-/raw/HEAD/b.png",
  ],
  [`${GITHUB}/tree/main/packs/web`, `${GITHUB}/raw/main/packs/web/a.png`, `${GITHUB}/raw/main/b.png`],
])("the images of %s", async (repository, beside, atTop) => {
  expect(await pageOf("![](a.png) ![](/b.png)", repository)).toBe(`![](${beside}) ![](${atTop})`);
});

test("a relative link that no repository can make whole is pointed out", () => {
  const refusals = (keys) => [...EDITORS.vscode.storeRefusals(packWith(keys, { "README.md": "![a](a.png)" }).manifest)];
  expect(refusals({})).toMatchObject([
    { message: expect.stringContaining("`a.png`"), location: { start: 5, end: 10 } },
  ]);
  expect(refusals({ repository: GITHUB })).toEqual([]);
});

test("the table goes in at the marker, in each editor's package", async () => {
  const files = { "README.md": "# Mine\r\n\r\n<!-- snippets -->\r\n\r\nEnd", "hello.txt": "Hello" };
  const page = /^# Mine\n\n## Every language\n\n.*\| go \| a \|.*\|\n\nEnd$/s;
  expect((await built("vscode", {}, files))["extension/readme.md"]).toMatch(page);
  const sublime = await built("sublime", { messages: { install: "hello.txt" } }, files);
  expect(sublime["README.md"]).toMatch(page);
  expect(sublime[JSON.parse(sublime["messages.json"]).install]).toBe("Hello");
});

test("store details reach both manifests, as text", async () => {
  const keys = {
    homepage: "https://example.com/?a&b",
    bugs: "mailto:a@example.com",
    sponsor: "https://example.com/give",
    qna: false,
    preview: true,
    categories: ["Snippets", "Other"],
    galleryBanner: { color: "#123456", theme: "dark" },
  };
  const files = await built("vscode", keys);
  expect(JSON.parse(files["extension/package.json"])).toMatchObject({
    ...keys,
    bugs: { email: "a@example.com" },
    sponsor: { url: keys.sponsor },
  });
  for (const part of [
    'Links.Learn" Value="https://example.com/?a&amp;b"',
    'Links.Support" Value="mailto:a@example.com"',
    'Branding.Color" Value="#123456"',
    'EnableMarketplaceQnA" Value="false"',
    "<Categories>Snippets,Other<",
    "<GalleryFlags>Public Preview<",
  ])
    expect(files["extension.vsixmanifest"]).toContain(part);
});
