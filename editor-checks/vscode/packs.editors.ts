import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { blankInsertion } from "@snipsmith/editors";
import { expandsOnSpace, prepare } from "@snipsmith/editors/caret";
import { ourPacks } from "@snipsmith/scripts/packs";
import { run, snipsmith } from "@snipsmith/scripts/shell";
import { beforeAll, describe, expect, test } from "vitest";
import { goldenCases, withFixedValues, withoutMarks } from "../golden-cases.ts";
import { installPacks } from "./installing.ts";
import { inFileOrder, openVscode, playInVscode } from "./real-vscode.ts";
import { modelStates, playAt, trace } from "./traces.ts";
import { eventually, User } from "./user.ts";

const packs = ourPacks();
const packNamed = (name) => packs.find(({ manifest }) => manifest.name === `snipsmith-${name}`);
const withCode = (bin) => ({ env: { ...process.env, PATH: `${bin}:/usr/bin:/bin` } });
const emptyFile = (language, more) => ({
  ...playAt(blankInsertion(packs[0].languages.resolve(language)), []),
  ...more,
});

/** A plain snippet is inserted by name. One with a behaviour is typed, and picked from the list or expanded on Space. */
function waysOf({ lowered, setting }) {
  const { behaviour } = lowered.snippet;
  const [prefix] = lowered.prefixes;
  if (!behaviour) return ["by name"];
  return expandsOnSpace(behaviour, setting, prefix) ? ["from the list", "on Space"] : ["from the list"];
}

/** Golden files take every dependency as declared. */
function manifestOf(pack) {
  const names = pack.snippets.flatMap(({ behaviour }) => behaviour?.when?.dependency ?? []);
  return JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, "*"])) });
}

describe.each(packs.map((pack) => [pack.manifest.name, pack]))("the .vsix of %s in real VS Code", (_name, pack) => {
  const cases = goldenCases(pack, "vscode").flatMap((each) => waysOf(each).map((way) => ({ ...each, way })));
  const modelled = ({ body, lowered, setting, steps }) =>
    modelStates(body, prepare(lowered.snippet.behaviour, setting).insertion, steps);
  const results = [];
  beforeAll(async () => {
    const withFixed = withFixedValues(Date.now());
    const plays = cases.map(({ lowered, insertion, setting, steps }) => ({
      ...playAt({ ...insertion, language: setting.host ?? insertion.language }, steps),
      name: lowered.snippet.name,
    }));
    const vscode = await openVscode({
      plays,
      prepare({ bin, workspace }) {
        installPacks(bin, [pack.folder.root]);
        writeFileSync(join(workspace, "package.json"), manifestOf(pack));
      },
    });
    const user = new User(vscode);
    const typed = async (each, play) => {
      const [prefix] = each.lowered.prefixes;
      await user.prepare(play, [`${pack.manifest.publisher}.${pack.manifest.name}`]);
      await user.type(prefix);
      await (each.way === "on Space" ? user.press("Space") : user.accept(prefix, play.name));
      await eventually(
        () => vscode.call("text"),
        (text) => withFixed(text) === modelled(each)[0].text,
      );
      return vscode.call("playSteps", play.steps);
    };
    try {
      for (const [place, play] of inFileOrder(plays)) {
        const each = cases[place];
        const states = each.way === "by name" ? (await vscode.call("play", play)).states : await typed(each, play);
        results[place] = trace(states).map(withFixed);
      }
    } finally {
      await vscode.close();
    }
  });

  test.each(cases.map((each, place) => [each.title, each.way, each, place]))("%s, %s", (_title, _way, each, place) => {
    const { body, shown, golden } = each;
    const texts = results[place].map((state) => shown(state.replace(/^\w+: |[‸«»]/g, "")));
    expect(texts[0]).toBe(withoutMarks(golden.inserted, body));
    expect(texts.at(-1)).toBe(withoutMarks(golden.typed ?? golden.inserted, body));
    // The golden file's marks come from the model, so its selections are checked at every step.
    expect(results[place]).toEqual(trace(modelled(each)));
  });
});

test("`install` gives snippets that expand from a prefix and a key, and `uninstall` takes them away", async () => {
  const [web, backend, writing] = ["web", "backend", "writing"].map((name) => packNamed(name).folder.root);
  const plays = [
    emptyFile("typescriptreact", { trigger: "function-component", file: "src/user-card.tsx" }),
    emptyFile("typescriptreact", { key: "Control+Alt+F", document: "<a />", selections: [[0, 5]] }),
    emptyFile("typescript", { trigger: "desc", file: "src/cart.test.ts" }),
    emptyFile("typescript", { trigger: "desc", file: "e2e/cart.test.ts" }),
    emptyFile("markdown", { trigger: "task" }),
    emptyFile("python", { trigger: "logger" }),
  ];
  const install = ({ bin, workspace }) => {
    for (const root of [web, backend]) snipsmith(["install", root, "--editor", "vscode"], withCode(bin));
    expect(run(join(bin, "code"), ["--list-extensions"])).toContain("snipsmith.snipsmith-backend");
    snipsmith(["uninstall", backend, "--editor", "vscode"], withCode(bin));
    snipsmith(["install", writing, "--editor", "vscode", "--project", workspace]);
  };
  const { results } = await playInVscode(plays, { prepare: install });

  expect(results.map(({ states, error }) => states[0]?.text ?? error)).toEqual([
    "export function UserCard() {\n    return null;\n}",
    "<><a /></>",
    'describe("cart", () => {\n    \n});',
    "Error: no list of suggestions opened",
    "- [ ] ",
    "Error: no list of suggestions opened",
  ]);
});

test("what stands under a list marker stays there at tab size 4", async () => {
  const install = ({ bin }) => installPacks(bin, [packNamed("backend").folder.root]);
  const { results } = await playInVscode([emptyFile("yaml", { name: "workflow-step" })], { prepare: install });
  expect(results[0].states[0].text).toBe("- name: Test\n  env:\n      CI: true\n  run: ");
});
