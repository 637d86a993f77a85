import type { Command } from "commander";
import { withExamples } from "../definition.ts";
import type { InitOptions } from "./run.ts";

export function init(program: Command): void {
  const command = program
    .command("init")
    .description("start a pack that passes lint and test as it stands")
    .argument("[dir]", "where to put it", ".")
    .option("--name <name>", "the pack's name (default: the folder's)")
    .action(async (dir: string, options: InitOptions) => {
      process.exitCode = await (await import("./run.ts")).run(dir, options);
    });
  withExamples(command, "init my-snippets");
}
