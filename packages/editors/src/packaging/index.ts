// Kept out of the main entry, which must run in a browser.
export { type EntryFile, entryFiles, wiredIds } from "../helix/package/entries.ts";
export * from "../helix/package/wiring.ts";
export { workspaceSnippetFile } from "../vscode/package/snippet-files.ts";
export { checkJson } from "./json-file.ts";
export { DistinctNames } from "./names.ts";
export { reportFile } from "./report.ts";
export { zip } from "./zip.ts";
