import type { Command } from "commander";
import { withExamples } from "../definition.ts";
import type { AddOptions } from "./run.ts";

export function add(program: Command): void {
  const command = program
    .command("add")
    .description("turn plain code into a new snippet, escaped and indented")
    .argument("<file>", "the code, or - for standard input")
    .requiredOption("--prefix <prefix>", "what to type for it")
    .option("--to <path>", "a snippet file or a pack (default: the file for its language in the current pack)")
    .option("--id <id>", "its id (default: the prefix)")
    .option("--language <id>", "its language (default: from the file's name)")
    .option("--description <text>", "shown beside the prefix")
    .action(async (file: string, options: AddOptions) => {
      process.exitCode = await (await import("./run.ts")).run(file, options);
    });
  withExamples(command, "add src/retry.py --prefix retry", "add - --prefix hdr --to snippets/go.yaml < header.txt");
}
