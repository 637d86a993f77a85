import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { EVERYTHING, testPack } from "@snipsmith/golden";
import { lintPacks } from "@snipsmith/lint";
import { packOf } from "@snipsmith/pack/testing";
import { expect, test } from "vitest";
import { generatedDocs } from "../docs/pages.ts";
import { REPOSITORY } from "../lib/shell.ts";

const read = (path) => readFileSync(join(REPOSITORY, path), "utf8");
const pages = [
  "README.md",
  ...readdirSync(join(REPOSITORY, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test.each(generatedDocs())("$path is as `pnpm docs:generate` writes it", ({ path, content }) => {
  expect(read(path)).toBe(content);
});

// The examples of the rules page are marked `yaml rule-example`, and the rule tester runs those.
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n([\s\S]*?)^```$/gm)].map(([, yaml], place) => ({ page, place: place + 1, yaml })),
);

test.each(examples)("YAML example $place of $page loads, lints clean and passes its tests", ({ yaml }) => {
  const pack = packOf(
    /^format:/m.test(yaml)
      ? { "pack.yaml": yaml, "snippets/a.yaml": "snippets: {a: {prefix: a, description: a, body: a}}" }
      : yaml,
  );
  expect(
    lintPacks([pack])
      .filter(({ severity }) => severity !== "info")
      .map(({ message }) => message),
  ).toEqual([]);
  const failed = testPack(pack, EVERYTHING, true).results.filter(({ status }) => status !== "pass");
  expect(failed.map(({ snippet, editor, message, actual }) => [snippet, editor, message, actual])).toEqual([]);
});

test.each(pages)("each link in %s leads somewhere", (page) => {
  const prose = read(page).replace(/^```[\s\S]*?^```$|`[^`\n]*`/gm, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path === "" ? page : join(dirname(page), path);
    if (!existsSync(join(REPOSITORY, target))) return true;
    return anchor !== "" && !read(target).toLowerCase().replaceAll(" ", "-").includes(`#-${anchor}\n`);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
