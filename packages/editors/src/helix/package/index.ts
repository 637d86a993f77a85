import type { Packager } from "../../editor.ts";
import { jsonFile } from "../../packaging/json-file.ts";
import { optionalFiles } from "../../packaging/optional-files.ts";
import { entryFiles, wiredIds } from "./entries.ts";
import { HX_LSP, languagesToml } from "./wiring.ts";

export const packageFolder: Packager = (pack, snippets) => {
  const { name, version, changelog, licenseText } = pack.manifest;
  return [
    ...entryFiles(pack, snippets).map(({ kind, path, entries }) => jsonFile(kind, path, Object.fromEntries(entries))),
    ...optionalFiles({
      "languages.toml": `# ${name} ${version}\n${languagesToml(wiredIds(pack, snippets), HX_LSP)}`,
      "CHANGELOG.md": changelog,
      LICENSE: licenseText,
    }),
  ];
};
