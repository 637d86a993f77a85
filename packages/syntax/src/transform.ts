import { CASE_MODIFIERS } from "./case-modifiers.ts";
import { LimitError } from "./limit-error.ts";
import type { FormatPart, Transform } from "./tree.ts";

const MAX_TRANSFORM_OUTPUT = 1_000_000;

/** Runs a match of `pattern` on `input`, and throws `LimitError` if it takes too long. */
export type RegexGuard = (pattern: string, input: string, match: () => string) => string;

let guard: RegexGuard = (_pattern, _input, match) => match();

/** A running regex can be stopped only by the host, so the host says how. */
export function installRegexGuard(hostGuard: RegexGuard): void {
  guard = hostGuard;
}

export function runGuarded(pattern: string, input: string, match: () => string): string {
  return guard(pattern, input, match);
}

export function hasElseBranch({ format }: Transform): boolean {
  return format.some((part) => part.kind === "group" && Boolean(part.elseText));
}

export function countGroups({ pattern, flags }: Pick<Transform, "pattern" | "flags">): number {
  return (new RegExp(`|${pattern}`, flags).exec("")?.length ?? 1) - 1;
}

/** What VS Code makes of `input`. Throws `LimitError` past a limit. */
export function applyTransform(transform: Transform, input: string): string {
  return runGuarded(transform.pattern, input, () => {
    let matched = false;
    let size = 0;
    const output = input.replace(new RegExp(transform.pattern, transform.flags), (...found: unknown[]) => {
      matched = true;
      // With a named group there is one more argument, so the offset passes for a group, as it does in VS Code.
      const text = formatGroups(transform.format, found.slice(0, -2));
      size += text.length;
      if (size <= MAX_TRANSFORM_OUTPUT) return text;
      throw new LimitError(
        `a transform writes more than the limit of ${MAX_TRANSFORM_OUTPUT} characters`,
        "shorten it",
      );
    });
    return !matched && hasElseBranch(transform) ? formatGroups(transform.format, []) : output;
  });
}

function formatGroups(format: readonly FormatPart[], groups: readonly unknown[]): string {
  let text = "";
  for (const part of format) {
    if (part.kind === "text") {
      text += part.value;
      continue;
    }
    const value = String(groups[part.group] || "");
    const modifier = CASE_MODIFIERS.get(part.modifier ?? "");
    if (modifier) text += modifier(value);
    else text += (value ? part.ifText : part.elseText) ?? value;
  }
  return text;
}
