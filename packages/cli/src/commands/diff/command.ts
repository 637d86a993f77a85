import type { Command } from "commander";
import { formatOption, PATH_HELP, withExamples } from "../definition.ts";
import type { DiffOptions } from "./run.ts";

export function diff(program: Command): void {
  const command = program
    .command("diff")
    .description("list what users gain and lose since a git revision, and the version bump it needs")
    .argument("<ref>", "a git revision")
    .argument("[path]", PATH_HELP)
    .addOption(formatOption("pretty", "markdown", "json"))
    .action(async (ref: string, path: string | undefined, options: DiffOptions) => {
      process.exitCode = await (await import("./run.ts")).run(ref, path, options);
    });
  withExamples(command, "diff origin/main --format markdown");
}
