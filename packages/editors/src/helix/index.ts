import type { Editor } from "../editor.ts";
import { lower, prefixFault } from "./lower/index.ts";
import { model } from "./model/index.ts";

export const helix: Editor = {
  id: "helix",
  title: "Helix",
  lower,
  prefixFault,
  languageKeys: ({ helix: ids }) => ids,
  model,
  loadPackager: async () => (await import("./package/index.ts")).packageFolder,
  loadReader: async () => (await import("./read/index.ts")).reader,
};
