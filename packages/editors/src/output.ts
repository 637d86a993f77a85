// Kept out of the main entry, which must run in a browser.
export { reportFile } from "./report.ts";
export { listInParts } from "./shared/files/json-file.ts";
export { zip } from "./shared/files/zip.ts";
