import type { Editor } from "../shared/editor.ts";
import { hxLspPrefixFault } from "./lower/for-hx-lsp.ts";
import { lower } from "./lower/index.ts";
import { gainWithServer } from "./lower/server-gain.ts";
import { model } from "./model/index.ts";

export const helix: Editor = {
  id: "helix",
  title: "Helix",
  lower,
  gainWithServer,
  prefixFault(prefix, { manifest }) {
    if (!manifest.server) return hxLspPrefixFault(prefix);
    return /[\r\n]/.test(prefix) ? "a prefix cannot span lines" : undefined;
  },
  languageKeys: ({ helix: ids }) => ids,
  model,
  bindsKeys: false,
  hasChoices: false,
  installsInProject: true,
  firstSight: "it shows the result of a transform at once, and a final stop that holds text is one more numbered stop",
  installHelp: ({ server }, { link, within }) =>
    server
      ? `Save ${link("server.cjs")}, which needs Node 20 or later. Merge ${link("languages.server.toml")} into your own, with the path that you saved it at.`
      : `Install hx-lsp, merge ${link("languages.toml")} into your own, and put the snippet files in <code>~/.config/helix/snippets</code>. ${within("snippets")}` +
        (within("actions") &&
          `<br>To wrap selections, put these in <code>actions</code> beside it. ${within("actions")}`),
  loadClient: async () => (await import("./server/client.ts")).CLIENT,
  loadInstaller: async () => (await import("./install/index.ts")).installer,
  loadPackager: async () => (await import("./package/index.ts")).packageFolder,
  loadReader: async () => (await import("./read/index.ts")).reader,
};
