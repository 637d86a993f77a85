import type { Pack, Settings, Severity, Snippet } from "@snipsmith/pack";
import type { Rule } from "./rule.ts";

export function severityIn(settings: Settings, rule: Pick<Rule, "name" | "severity">): Severity | "off" {
  return settings.lint.get(rule.name)?.severity ?? rule.severity;
}

/** The pack's, each file's and each snippet's, outermost first. */
export function everySettings({ manifest, files, snippets }: Pack): (Settings | Snippet)[] {
  return [manifest.settings, ...files.map(({ settings }) => settings), ...snippets];
}
