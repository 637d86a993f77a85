import { EDITORS, escapeMarkup } from "@snipsmith/editors";
import { listInParts } from "@snipsmith/editors/packaging";
import type { EditorId, OutputFile, Pack } from "@snipsmith/pack";
import { PAGE_SCRIPT, PAGE_STYLE } from "#generated/page";
import { collector } from "./collect.ts";
import { DATA_ELEMENT_ID } from "./data.ts";

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/**
 * `loadBuilt` gives the files beside the catalogue, relative to the output folder; only those are linked.
 * It is called last, so that archives can be finished meanwhile.
 */
export async function catalogFile(pack: Pack, loadBuilt: () => Promise<readonly string[]>): Promise<OutputFile> {
  const data = dataJson(pack);
  const built = await loadBuilt();
  const { displayName, description, version } = pack.manifest;
  const title = escapeMarkup(displayName);
  const head = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<header>
<h1>${title} <small>${version}</small></h1>
${description ? `<p>${escapeMarkup(description)}</p>` : ""}
<details id="install"><summary>Install this pack</summary><dl>${pack.targets.map((editor) => installing(editor, pack, built)).join("")}</dl></details>
</header>
<main>
<nav aria-label="Snippets">
<div id="filters">
<input id="search" type="search" placeholder="Search (press /)" aria-label="Search snippets" autocomplete="off" autocapitalize="off" spellcheck="false">
<select id="language" aria-label="Language"><option value="">All languages</option></select>
</div>
<p id="count" role="status"></p>
<ul id="results"></ul>
</nav>
<article id="detail" tabindex="-1"></article>
</main>
<div id="sheet"></div>
<noscript>This catalogue needs JavaScript.</noscript>
<script type="application/json" id="${DATA_ELEMENT_ID}">`;
  const tail = `</script>
<script>${await scriptOf(pack)}</script>
</body>
</html>
`;
  return {
    path: "catalog/index.html",
    content: Buffer.concat([Buffer.from(head), ...data, Buffer.from(tail)]),
  };
}

function dataJson(pack: Pack): Buffer[] {
  const inside = (value: object): string => JSON.stringify(value).slice(1, -1).replaceAll("<", "\\u003c");
  const { entryOf, tables } = collector(pack);
  const snippets = listInParts(pack.snippets, (part) => inside(part.map(entryOf)));
  return [Buffer.from(`{${inside(tables())},"snippets":[`), ...snippets, Buffer.from("]}")];
}

/** Only a pack whose snippets know where they are carries the runtime, and the grammars of just those snippets. */
async function scriptOf({ snippets }: Pack): Promise<string> {
  const aware = snippets.filter(({ behaviour }) => behaviour);
  if (aware.length === 0) return PAGE_SCRIPT;
  const { CONTEXT_PAGE_SCRIPT } = await import("#generated/context-page");
  const { grammarScript } = await import("@snipsmith/runtime/grammar-script");
  return grammarScript(aware.flatMap(({ languages }) => languages.map(({ id }) => id))) + CONTEXT_PAGE_SCRIPT;
}

function installing(editor: EditorId, { manifest, snippets }: Pack, built: readonly string[]): string {
  const link = (path: string, text = path): string => {
    const full = `${editor}/${path}`;
    const code = `<code>${escapeMarkup(text)}</code>`;
    return built.includes(full) ? `<a href="../${encodeURI(full)}" download>${code}</a>` : code;
  };
  const within = (folder: string): string =>
    built
      .flatMap((path) =>
        path.startsWith(`${editor}/${folder}/`) ? link(path.slice(editor.length + 1), path.split("/").at(-1)) : [],
      )
      .join(" ");
  return `<dt>${EDITORS[editor].title}</dt><dd>${EDITORS[editor].installHelp(manifest, { link, within }, snippets)}</dd>`;
}
