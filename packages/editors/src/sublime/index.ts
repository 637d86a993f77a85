import type { Editor } from "../editor.ts";
import { lower, prefixFault } from "./lower/index.ts";
import { model } from "./model/index.ts";

export const sublime: Editor = {
  id: "sublime",
  title: "Sublime Text",
  lower,
  prefixFault,
  languageKeys: ({ sublime: selector }) => (selector === undefined ? [] : [selector]),
  model,
  loadPackager: async () => (await import("./package/index.ts")).packageArchive,
  loadReader: async () => (await import("./read/index.ts")).reader,
};
