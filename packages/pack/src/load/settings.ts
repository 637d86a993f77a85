import { InputError } from "../diagnostic.ts";
import { DEFAULT_TARGETS, EDITOR_IDS, type EditorId } from "../editors.ts";
import type { LanguageTable } from "../languages/language-table.ts";
import type { RuleSetting, Settings } from "../model.ts";
import { settingsShape } from "../schema/settings.ts";
import { quoted } from "../wording.ts";
import {
  booleanAt,
  child,
  entriesOf,
  hasAnyKey,
  scalarAt,
  scalarsAt,
  textsAt,
  type YamlEntry,
  type YamlNode,
} from "../yaml/nodes.ts";
import { inheritWhen } from "./behaviour.ts";

export const DEFAULT_SETTINGS: Settings = {
  languages: [],
  writtenLanguages: [],
  indent: "auto",
  targets: DEFAULT_TARGETS,
  variables: new Map(),
  completions: false,
  lint: new Map(),
  writtenWhen: new Map(),
};

const SETTING_KEYS: ReadonlySet<string> = new Set(Object.keys(settingsShape));

export interface LoadContext {
  readonly languages: LanguageTable;
  /** Variables that win over those written anywhere in the pack. */
  readonly overrides: ReadonlyMap<string, string>;
}

export function editorsAt(node: YamlNode, key: string): EditorId[] | undefined {
  const written = textsAt(node, key);
  return written && EDITOR_IDS.filter((id) => written.includes(id));
}

/** The settings written on `node`, over those that it inherits. Variables and rules are inherited one by one. */
export function readSettings(node: YamlNode, inherited: Settings, context: LoadContext): Settings {
  if (!hasAnyKey(node, SETTING_KEYS)) return inherited;
  const written = scalarsAt(node, "languages");
  const indent = scalarAt(node, "indent")?.value ?? inherited.indent;
  const variables = entriesOf(child(node, "variables")).flatMap(({ key, value }): [string, string][] =>
    value.kind === "scalar" ? [[key.value, context.overrides.get(key.value) ?? value.value]] : [],
  );
  const rules = entriesOf(child(node, "lint")).map((entry): [string, RuleSetting] => [
    entry.key.value,
    readRuleSetting(entry, inherited.lint.get(entry.key.value)),
  ]);
  return {
    languages: written
      ? [...new Set(written.map(({ value }) => context.languages.resolve(value)))]
      : inherited.languages,
    writtenLanguages: written ?? inherited.writtenLanguages,
    indent: indent === "auto" || indent === "keep" ? indent : Number(indent),
    targets: editorsAt(node, "targets") ?? inherited.targets,
    variables: variables.length > 0 ? new Map([...inherited.variables, ...variables]) : inherited.variables,
    completions: booleanAt(node, "completions") ?? inherited.completions,
    lint: rules.length > 0 ? new Map([...inherited.lint, ...rules]) : inherited.lint,
    writtenWhen: inheritWhen(node, inherited.writtenWhen),
  };
}

function readRuleSetting({ key, value }: YamlEntry, inherited: RuleSetting | undefined): RuleSetting {
  const written = (value.kind === "scalar" ? value : scalarAt(value, "severity"))?.value;
  const severity = (["error", "info", "off"] as const).find((each) => each === written) ?? "warning";
  const pattern = scalarAt(value, "pattern");
  if (!pattern) return { key, severity, pattern: inherited?.pattern };
  try {
    return { key, severity, pattern: new RegExp(pattern.value) };
  } catch {
    const help = "write a JavaScript pattern without slashes, such as `^acme-`";
    throw new InputError("invalid-pack", pattern, `${quoted(pattern.value)} is not a regular expression`, help);
  }
}
