import type { Command } from "commander";
import { editorOption, formatOption, PATH_HELP, withExamples } from "../definition.ts";
import type { TestOptions } from "./run.ts";

export function test(program: Command): void {
  const command = program
    .command("test")
    .description("compare every expansion with the golden files, and run the authors' tests")
    .argument("[path...]", PATH_HELP)
    .option("--update", "accept the expansions as they are now")
    .addOption(editorOption("test only in"))
    .option("--filter <text>", "test only snippets with this in their id, name or prefix")
    .addOption(formatOption("pretty", "json", "github", "junit"))
    .action(async (paths: string[], options: TestOptions) => {
      process.exitCode = await (await import("./run.ts")).run(paths, options);
    });
  withExamples(command, "test", "test --update --filter use-state");
}
