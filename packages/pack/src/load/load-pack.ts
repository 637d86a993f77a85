import { collecting, type Diagnostic, hasErrors, InputError, inputFault, sortDiagnostics } from "../diagnostic.ts";
import { EDITOR_IDS } from "../editors.ts";
import type { Pack, Settings, Snippet, SnippetFile } from "../model.ts";
import { withoutSimpleSnippets } from "../schema/simple-snippets.ts";
import { snippetFileSchema } from "../schema/snippet-file.ts";
import { validate } from "../schema/validate.ts";
import type { FileSystem } from "../source/file-system.ts";
import { Folder } from "../source/folder.ts";
import { type SourceFile, startOf } from "../source/source-file.ts";
import { quoted } from "../wording.ts";
import { child, entriesOf, type YamlEntry, type YamlNode } from "../yaml/nodes.ts";
import { readYaml } from "../yaml/read.ts";
import { readManifest } from "./manifest.ts";
import type { MatrixBudget } from "./matrix.ts";
import { type LoadContext, readSettings } from "./settings.ts";
import { readSnippets } from "./snippet.ts";

export const YAML_EXTENSION = /\.ya?ml$/i;

export interface LoadedPack {
  /** Holds whatever could be read; undefined only when the manifest could not be. */
  readonly pack?: Pack;
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads the pack in `root` and reports all its faults at once. `overrides` win over the pack's variables. */
export function loadPack(
  disk: FileSystem,
  root: string,
  overrides: ReadonlyMap<string, string> = new Map(),
): LoadedPack {
  const diagnostics: Diagnostic[] = [];
  const folder = new Folder(disk, root);
  const head = collecting(diagnostics, () => readManifest(folder, overrides, diagnostics));
  if (!head) return { diagnostics };

  const { manifest, languages } = head;
  const context = { languages, overrides, budget: { characters: 0 } };
  const read = folder
    .files("snippets", diagnostics)
    .filter((name) => YAML_EXTENSION.test(name))
    .flatMap(
      (name) =>
        collecting(diagnostics, () => readFile(name, folder.text(name), manifest.settings, context, diagnostics)) ?? [],
    );
  const snippets = read.flatMap((each) => each.snippets);
  if (snippets.length === 0 && !hasErrors(diagnostics)) {
    const help = "add a .yaml file with a `snippets` mapping under snippets/";
    diagnostics.push(inputFault("invalid-pack", startOf(manifest.source), "the pack has no snippets", help));
  }
  const targets = EDITOR_IDS.filter((id) => snippets.some((snippet) => snippet.targets.includes(id)));
  const pack = { folder, manifest, languages, targets, files: read.map(({ file }) => file), snippets };
  return { pack, diagnostics: sortDiagnostics(diagnostics) };
}

function idAt(root: YamlNode | undefined, offset: number): string | undefined {
  const entryAt = (node?: YamlNode): YamlEntry | undefined =>
    entriesOf(node).findLast(({ key }) => key.start <= offset);
  const section = entryAt(root);
  return section?.key.value === "snippets" ? entryAt(section.value)?.key.value : undefined;
}

function readFile(
  name: string,
  source: SourceFile,
  inherited: Settings,
  context: LoadContext & { readonly budget: MatrixBudget },
  diagnostics: Diagnostic[],
): { file: SnippetFile; snippets: Snippet[] } {
  const known = diagnostics.length;
  const root = readYaml(source, diagnostics);
  for (const fault of diagnostics.splice(known))
    diagnostics.push(fault.rule === "invalid-yaml" ? { ...fault, snippet: idAt(root, fault.location.start) } : fault);
  if (root?.kind !== "mapping") {
    const help = "write a `snippets` mapping of ids to snippets, or delete the file";
    throw new InputError("invalid-pack", root ?? startOf(source), "`snippets` is missing", help);
  }
  const faultyIds = new Set<string | undefined>();
  const unchecked = withoutSimpleSnippets(root);
  for (const { path, diagnostic } of unchecked ? validate(snippetFileSchema, unchecked) : []) {
    const id = path[0] === "snippets" ? path[1] : undefined;
    if (diagnostic) diagnostics.push({ ...diagnostic, snippet: id });
    if (id === undefined) root.entries.delete(path[0] ?? "");
    faultyIds.add(id);
  }

  const file = { name: name.normalize(), source, settings: readSettings(root, inherited, context) };
  const snippets = new Map<string, Snippet>();
  for (const { key, value } of entriesOf(child(root, "snippets"))) {
    if (faultyIds.has(key.value) || value.kind !== "mapping") continue;
    const faults: Diagnostic[] = [];
    for (const snippet of collecting(faults, () => readSnippets(key, value, file, context)) ?? []) {
      if (!snippets.has(snippet.id)) snippets.set(snippet.id, snippet);
      else
        faults.push(inputFault("duplicate-key", key, `a matrix also makes the id ${quoted(snippet.id)}`, "rename one"));
    }
    for (const fault of faults) diagnostics.push({ ...fault, snippet: key.value });
    if (faults.some(({ rule }) => rule === "limit-exceeded")) break;
  }
  return { file, snippets: [...snippets.values()] };
}
