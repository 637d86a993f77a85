import { NONE } from "@snipsmith/syntax";
import type { LanguageTable } from "../languages/language-table.ts";
import type { SnippetTest, TestStep } from "../model.ts";
import type { Located } from "../source/source-file.ts";
import {
  booleanAt,
  child,
  entriesOf,
  itemsOf,
  linesAt,
  numberAt,
  scalarAt,
  scalarsAt,
  type YamlNode,
  type YamlScalar,
} from "../yaml/nodes.ts";
import type { Constants } from "./constants.ts";
import { editorsAt } from "./settings.ts";

/** Only a matrix's `${AXIS}` is replaced in a test; any other `$` is the text that is typed or expected. */
export function readTests(definition: YamlNode, axes: Constants, languages: LanguageTable): readonly SnippetTest[] {
  const tests = child(definition, "tests");
  if (!tests) return NONE;
  const fill = (text: string): string =>
    text.replace(/\$\{(\w+)\}/g, (written, name: string) => axes.get(name) ?? written);
  const located = (scalar: YamlScalar): Located<string> => ({ value: fill(scalar.value), location: scalar });

  return itemsOf(tests).map((test) => {
    const text = (key: string): Located<string> | undefined => {
      const scalar = linesAt(test, key);
      return scalar && located(scalar);
    };
    const language = text("language");
    const project = child(test, "project");
    const steps = child(test, "steps");
    return {
      location: test,
      name: text("name")?.value,
      fill: scalarsAt(test, "fill")?.map((scalar) =>
        keepsDefault(scalar) ? { value: undefined, location: scalar } : located(scalar),
      ),
      steps: steps && itemsOf(steps).map((step) => ({ value: readStep(step, fill), location: step })),
      file: text("file")?.value,
      language: language && { ...language, value: languages.resolve(language.value) },
      before: text("before"),
      fixture: text("fixture"),
      clipboard: text("clipboard")?.value,
      tabSize: numberAt(test, "tabSize"),
      insertSpaces: booleanAt(test, "insertSpaces"),
      project:
        project &&
        new Map(
          entriesOf(project).map(({ key }) => [fill(key.value), fill(scalarAt(project, key.value)?.value ?? "")]),
        ),
      offered: booleanAt(test, "offered"),
      expect: text("expect"),
      editors: editorsAt(test, "editors"),
    };
  });
}

function keepsDefault({ style, value }: YamlScalar): boolean {
  return style === "plain" && (value === "~" || value === "");
}

function readStep(step: YamlNode, fill: (text: string) => string): TestStep {
  if (step.kind === "scalar")
    return (["shiftTab", "backspace", "space"] as const).find((name) => name === step.value) ?? "tab";
  const rename = child(step, "rename");
  if (rename) return { rename: { stop: numberAt(rename, "stop") ?? 1, to: fill(scalarAt(rename, "to")?.value ?? "") } };
  const typed = scalarAt(step, "type");
  return typed ? { type: fill(typed.value) } : { choose: numberAt(step, "choose") ?? 0 };
}
