import { EDITOR_IDS } from "@snipsmith/pack";
import { type Command, InvalidArgumentError, Option } from "commander";

// A command's `command.ts` holds only its flags and help. Its `run.ts` is loaded when it runs.

export const PATH_HELP = "a pack, a file in one, or a folder with packs below it (default: the current folder)";

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText(
    "after",
    `\nExample${examples.length > 1 ? "s" : ""}:\n${examples.map((each) => `  snipsmith ${each}`).join("\n")}`,
  );
}

/** An option that takes names from a list; it may be repeated, or given several with commas. */
export function listOption(flags: string, description: string, names: readonly string[]): Option {
  return new Option(flags, `${description}: ${names.join(", ")}; may be repeated`).argParser(
    (value: string, earlier: string[] = []) => {
      const given = value.split(",").map((name) => name.trim());
      if (given.some((name) => !names.includes(name)))
        throw new InvalidArgumentError(`Allowed choices are ${names.join(", ")}.`);
      return [...earlier, ...given];
    },
  );
}

export function editorOption(description: string): Option {
  return listOption("--editor <editor>", description, EDITOR_IDS);
}

export function formatOption(...formats: string[]): Option {
  return new Option("--format <format>", "how to print the result").choices(formats).default(formats[0]);
}

export function variableOption(): Option {
  return new Option("--var <name=value>", "set one of the pack's variables; may be repeated").argParser(
    (setting: string, earlier: Map<string, string> = new Map()) => {
      const [, name, value] = /^([A-Za-z_]\w*)=(.*)$/s.exec(setting) ?? [];
      if (name === undefined || value === undefined) throw new InvalidArgumentError("Write it as NAME=value.");
      return new Map(earlier).set(name, value);
    },
  );
}
