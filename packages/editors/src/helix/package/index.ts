import { validators } from "#generated/helix/package/validators";
import type { Packager } from "../../shared/editor.ts";
import { dictionary, jsonFile } from "../../shared/files/json-file.ts";
import { optionalFiles } from "../../shared/files/optional-files.ts";
import { lower } from "../lower/index.ts";
import { entryFiles, servedIds, wiredIds } from "./entries.ts";
import { HX_LSP, languagesToml, SERVER_FILE, SERVER_WIRING_FILE, serverWiring } from "./wiring.ts";

export const packageFolder: Packager = async (pack, snippets) => {
  const { name, version, changelog, licenseText, server: hasServer } = pack.manifest;
  const forHxLsp = hasServer
    ? snippets.map(({ snippet }) => lower(snippet, pack, false)).filter(({ status }) => status !== "omitted")
    : snippets;
  return [
    ...entryFiles(pack, forHxLsp).map(({ kind, path, entries }) =>
      jsonFile(validators[kind], path, dictionary(entries)),
    ),
    ...optionalFiles({
      [SERVER_FILE]: hasServer ? await (await import("./server.ts")).serverFile(pack, snippets) : undefined,
      "languages.toml": `# ${name} ${version}\n${languagesToml(wiredIds(pack, forHxLsp), HX_LSP)}`,
      [SERVER_WIRING_FILE]: hasServer
        ? `# ${name} ${version}\n${serverWiring(pack.manifest, servedIds(pack, snippets))}`
        : undefined,
      "CHANGELOG.md": changelog,
      LICENSE: licenseText,
    }),
  ];
};
