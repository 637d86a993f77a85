import { CommanderError } from "commander";
import { createProgram } from "./program.ts";
import { EXIT, UsageError } from "./system/exit.ts";
import { paintProgress, stopProgress, tell } from "./system/terminal.ts";

// A reader such as `head` may close the pipe before all is written.
process.stdout.on("error", () => process.exit());

createProgram()
  .parseAsync()
  .catch(async (error: unknown) => {
    process.exitCode = await explain(error);
  })
  .finally(stopProgress);

async function explain(error: unknown): Promise<number> {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  const { InputError } = await import("@snipsmith/pack");
  const { visible } = await import("./reporting/text.ts");
  if (error instanceof InputError) {
    const { prettyDiagnostic } = await import("./reporting/pretty.ts");
    tell(prettyDiagnostic(error.diagnostic, paintProgress));
    return EXIT.faults;
  }
  const isSystem = error instanceof Error && "syscall" in error;
  const help =
    error instanceof UsageError
      ? error.help
      : isSystem
        ? "check the path and its permissions"
        : "this is a fault in Snipsmith; please report it, with the output of a run under SNIPSMITH_DEBUG=1";
  const message = error instanceof Error ? (process.env.SNIPSMITH_DEBUG ? error.stack : error.message) : error;
  tell(`${paintProgress.red("error")}: ${visible(String(message))}\n  = help: ${visible(help)}`);
  return error instanceof UsageError || isSystem ? EXIT.usage : EXIT.faults;
}
