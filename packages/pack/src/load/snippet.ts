import { NONE } from "@snipsmith/syntax";
import { InputError } from "../diagnostic.ts";
import { EDITOR_FORMATS, EDITOR_IDS, type EditorId } from "../editors.ts";
import type { Override, Snippet, SnippetFile } from "../model.ts";
import type { Located } from "../source/source-file.ts";
import {
  booleanAt,
  child,
  hasAnyKey,
  linesAt,
  scalarAt,
  scalarsAt,
  textsAt,
  type YamlMapping,
  type YamlNode,
  type YamlScalar,
} from "../yaml/nodes.ts";
import { readBehaviour } from "./behaviour.ts";
import { type BodySettings, readBody, withinLimits } from "./body.ts";
import { type Constants, fillText } from "./constants.ts";
import { readKeyBinding } from "./key-binding.ts";
import { type MatrixBudget, matrixMembers } from "./matrix.ts";
import { type LoadContext, readSettings } from "./settings.ts";
import { readTests } from "./tests.ts";

const OVERRIDE_KEYS: ReadonlySet<string> = new Set(EDITOR_IDS);
const NO_OVERRIDES: Snippet["overrides"] = {};

function joined(base: Constants, more: Constants): Constants {
  return more.size === 0 ? base : new Map([...base, ...more]);
}

/** The snippet that a valid definition stands for, or the family that its matrix makes. */
export function readSnippets(
  key: YamlScalar,
  definition: YamlMapping,
  file: SnippetFile,
  context: LoadContext & { readonly budget: MatrixBudget },
): Snippet[] {
  const settings = readSettings(definition, file.settings, context);
  const keys = scalarsAt(definition, "keys")?.map((each) => ({ value: readKeyBinding(each), location: each })) ?? NONE;
  const body = linesAt(definition, "body");

  return withinLimits(key, () =>
    matrixMembers(definition, context.budget).map((member): Snippet => {
      const variables = joined(settings.variables, member.values);
      const inPrefix = joined(settings.variables, member.keys);
      const bodySettings = { indent: settings.indent, languages: settings.languages, variables };
      const id = member.keys.size > 0 ? `${key.value}[${[...member.keys.values()].join(",")}]` : key.value;
      return {
        languages: settings.languages,
        writtenLanguages: settings.writtenLanguages,
        indent: settings.indent,
        targets: settings.targets,
        lint: settings.lint,
        completions: settings.completions,
        writtenWhen: settings.writtenWhen,
        variables,
        id,
        key,
        definition,
        file,
        name: readLabel(definition, "name", variables) ?? id,
        description: readLabel(definition, "description", variables),
        prefixes: readPrefixes(definition, inPrefix) ?? NONE,
        body: readBody(body ?? linesAt(definition, "text") ?? key, !body, bodySettings),
        keys,
        fileTemplate: booleanAt(definition, "fileTemplate") ?? false,
        include: textsAt(definition, "include") ?? NONE,
        exclude: textsAt(definition, "exclude") ?? NONE,
        behaviour: readBehaviour(definition, settings.writtenWhen, variables),
        overrides: readOverrides(definition, inPrefix, bodySettings),
        tests: readTests(definition, member.values, context.languages),
      };
    }),
  );
}

function readLabel(definition: YamlNode, key: string, constants: Constants): string | undefined {
  return fillText(scalarAt(definition, key)?.value ?? "", constants) || undefined;
}

function readPrefixes(node: YamlNode, constants: Constants): Located<string>[] | undefined {
  const prefixes = scalarsAt(node, "prefix")?.map((scalar) => {
    const value = fillText(scalar.value, constants);
    if (value !== "") return { value, location: scalar };
    throw new InputError("invalid-pack", scalar, "the prefix is empty", "write one, or `prefix: []` for none");
  });
  if (!prefixes || prefixes.length < 2) return prefixes;
  const seen = new Set<string>();
  return prefixes.filter(({ value }) => !seen.has(value) && seen.add(value));
}

function readOverrides(definition: YamlNode, inPrefix: Constants, bodySettings: BodySettings): Snippet["overrides"] {
  if (!hasAnyKey(definition, OVERRIDE_KEYS)) return NO_OVERRIDES;
  const overrides: Partial<Record<EditorId, Override>> = {};
  for (const editor of EDITOR_IDS) {
    const node = child(definition, editor);
    if (!node) continue;
    const body = linesAt(node, "body");
    overrides[editor] = {
      body: body && readBody(body, EDITOR_FORMATS[editor].hasOwnSyntax ?? false, bodySettings),
      prefixes: readPrefixes(node, inPrefix),
      scope: scalarAt(node, "scope")?.value,
    };
  }
  return overrides;
}
