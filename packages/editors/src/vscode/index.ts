import type { Editor } from "../editor.ts";
import { lower } from "./lower/index.ts";
import { model } from "./model/index.ts";

export const vscode: Editor = {
  id: "vscode",
  title: "VS Code",
  lower,
  prefixFault: (prefix) => (/[\r\n]/.test(prefix) ? "a prefix cannot span lines" : undefined),
  languageKeys: ({ id }) => [id],
  model,
  loadPackager: async () => (await import("./package/index.ts")).packageExtension,
  loadReader: async () => (await import("./read/index.ts")).reader,
};
