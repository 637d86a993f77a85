import { EDITOR_TITLES, listed } from "@snipsmith/pack";
import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { add } from "./commands/add/command.ts";
import { build } from "./commands/build/command.ts";
import { withExamples } from "./commands/definition.ts";
import { diff } from "./commands/diff/command.ts";
import { expand } from "./commands/expand/command.ts";
import { importCommand } from "./commands/import/command.ts";
import { init } from "./commands/init/command.ts";
import { install } from "./commands/install/command.ts";
import { lint } from "./commands/lint/command.ts";
import { serve } from "./commands/serve/command.ts";
import { test } from "./commands/test/command.ts";
import { uninstall } from "./commands/uninstall/command.ts";
import { limitRegexTime } from "./system/regex-guard.ts";

const COMMANDS = [init, importCommand, add, lint, test, expand, build, install, uninstall, diff, serve];

export function createProgram(): Command {
  const program = new Command("snipsmith")
    .description(`Lint, golden-test and build editor snippets for ${listed(EDITOR_TITLES)}.`)
    .version(manifest.version)
    .showHelpAfterError("(add --help for usage)")
    .hook("preAction", limitRegexTime)
    .exitOverride();
  for (const define of COMMANDS) define(program);
  return withExamples(program, "init my-snippets", "lint my-snippets");
}
