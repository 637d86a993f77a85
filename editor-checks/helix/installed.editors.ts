import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeFilesBelow } from "@snipsmith/scripts/files";
import { run, SNIPSMITH, temporaryFolder } from "@snipsmith/scripts/shell";
import { describe, expect, onTestFinished, test } from "vitest";
import { helixCommand, hxLspFolder } from "./install.ts";
import { Terminal } from "./terminal.ts";

// Helix reads just what `install` wrote. It starts in a subfolder of a repository, on a file beside a `go.mod`.

const standIn = (name, word) =>
  `[language-server.${name}]\ncommand = "${process.execPath}"\nargs = ["${join(import.meta.dirname, "stand-in-server.cjs")}", "${word}"]\n`;
const USERS_TOML = `${standIn("gopls", "zqdefault")}${standIn("mine", "zqmine")}\n[[language]]\nname = "go"\nlanguage-servers = ["gopls", "mine"]\n`;
const SETTINGS = "[editor]\nauto-completion = false\nauto-format = false\ninsert-final-newline = false\n";

const pack = (name, more) => ({
  [`repo/packs/${name}/pack.yaml`]: `format: 1\nname: ${name}\n${more}`,
  [`repo/packs/${name}/snippets/a.yaml`]: `languages: go\nsnippets:\n  ${name}: {prefix: zq${name}, body: "from ${name}($0)"}\n`,
});

/** A home with a repository, a copy of Snipsmith, and Node as nvm keeps it. */
function newHome(manifest) {
  const home = temporaryFolder("installed");
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const files = {
    ...pack("one", manifest),
    ...pack("two", ""),
    "repo/.git/HEAD": "",
    "repo/services/api/go.mod": "module api\n",
    "repo/services/api/main.go": "zq\n",
    ".config/helix/languages.toml": USERS_TOML,
    ".config/helix/config.toml": SETTINGS,
  };
  writeFilesBelow(
    home,
    Object.entries(files).map(([path, content]) => ({ path, content })),
  );
  for (const name of ["bin", "dist"])
    cpSync(join(SNIPSMITH, "../..", name), join(home, "tool", name), { recursive: true });
  const bin = join(home, ".nvm/versions/node/v1/bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(process.execPath, join(bin, "node"));
  symlinkSync(join(home, "tool/bin/snipsmith.cjs"), join(bin, "snipsmith"));
  const snipsmith = (...args) =>
    run(join(bin, "snipsmith"), [...args, "--editor", "helix"], {
      cwd: join(home, "repo"),
      env: { HOME: home, PATH: bin },
    });
  return { home, bin, snipsmith };
}

/** Waits for these words in the menu, picks `zqone`, and returns the menu's words and the saved file. */
async function complete(build, home, path, words, needsTrust = false) {
  // Our wrapper of Helix needs `dirname`, and nothing else of the machine's path.
  mkdirSync(join(home, "tools"));
  symlinkSync("/usr/bin/dirname", join(home, "tools/dirname"));
  const variables = [`HOME=${home}`, `PATH=${[...path, hxLspFolder(), join(home, "tools")].join(":")}`, "TERM=screen"];
  const program = ["env", "-i", ...variables, helixCommand(build), "api/main.go"];
  const terminal = new Terminal(home, join(home, "repo/services"), {}, program);
  try {
    await terminal.shows("its first screen", (screen) => screen.includes(" NOR "));
    if (needsTrust) {
      await terminal.shows("the question of trust", (screen) => /trust/i.test(screen));
      await terminal.keys("Enter");
      // Helix reads the repository's list a moment after the question goes. A restart before that starts the old list.
      await terminal.shows("the new configuration", (screen) => screen.includes("Config refreshed"));
      await terminal.type(":lsp-restart\r");
    }
    // An open menu does not ask a server that has started since.
    const openMenu = async () => {
      await terminal.keys("Escape");
      await terminal.shows("normal mode", (screen) => screen.includes(" NOR "));
      await terminal.keys("A", "C-x");
    };
    const wordsOf = (screen) => screen.match(/zq[a-z]+/g) ?? [];
    const isComplete = (screen) => words.every((word) => wordsOf(screen).includes(word));
    const menu = wordsOf(await terminal.shows(words.join(), isComplete, openMenu));
    await terminal.type("one");
    await terminal.shows("one row", (screen) => wordsOf(screen).join() === "zqone,zqone");
    await terminal.keys("C-n", "Enter");
    await terminal.shows("the snippet", (screen) => screen.includes("from one"));
    await terminal.keys("Escape");
    await terminal.shows("normal mode", (screen) => screen.includes(" NOR "));
    await terminal.type(":wq\r");
    await terminal.until("an exit", () => terminal.hasExited);
    return [menu.sort(), readFileSync(join(home, "repo/services/api/main.go"), "utf8")];
  } finally {
    await terminal.close();
  }
}

describe.each(["stable", "newer"])("the %s Helix", (build) => {
  test("runs the installed server beside the user's, with the source, Snipsmith and that Node gone", async () => {
    const { home, bin, snipsmith } = newHome("server: true\n");
    snipsmith("install", "packs");
    cpSync(dirname(bin), join(bin, "../../v2"), { recursive: true });
    for (const path of [dirname(bin), join(home, "tool"), join(home, "repo/packs")]) rmSync(path, { recursive: true });
    const words = ["zqdefault", "zqmine", "zqone", "zqtwo"];
    expect(await complete(build, home, [], words)).toEqual([words, "from one()\n"]);
  });

  test("runs a build's server with the lines that come with it", async () => {
    const { home, bin } = newHome("server: true\n");
    run(process.execPath, [SNIPSMITH, "build", "repo/packs/one", "--target", "helix", "--out", "built"], { cwd: home });
    const lines = readFileSync(join(home, "built/helix/languages.server.toml"), "utf8");
    const content = standIn("gopls", "zqdefault") + lines.replace("/path/to", join(home, "built/helix"));
    writeFilesBelow(home, [{ path: ".config/helix/languages.toml", content }]);
    const words = ["zqdefault", "zqone"];
    expect(await complete(build, home, [bin], words)).toEqual([words, "from one()\n"]);
  });

  test.each([
    ["the built server", "server: true\n", []],
    ["--serve", "", ["--serve"]],
  ])("runs %s of a repository, whose list replaces the user's as `install` says", async (_way, manifest, flags) => {
    const { home, bin, snipsmith } = newHome(manifest);
    snipsmith("install", "packs/two", "--project", ".", "--serve");
    expect(snipsmith("install", "packs/one", "--project", ".", ...flags)).toContain("You would lose mine for go.");
    const words = ["zqdefault", "zqone", "zqtwo"];
    expect(await complete(build, home, [bin], words, build === "newer")).toEqual([words, "from one()\n"]);
  });

  test("gives hx-lsp a repository's snippets, if the top folder has a go.mod too", async () => {
    const { home, snipsmith } = newHome("");
    writeFilesBelow(home, [{ path: "repo/go.mod", content: "module top\n" }]);
    snipsmith("install", "packs", "--project", ".");
    const words = ["zqdefault", "zqone", "zqtwo"];
    expect(await complete(build, home, [], words, build === "newer")).toEqual([words, "from one()\n"]);
  });
});
