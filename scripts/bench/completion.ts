import { spawn } from "node:child_process";
import type { Pack } from "@snipsmith/pack";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { SNIPSMITH } from "../lib/shell.ts";
import { median } from "./processes.ts";

const REQUESTS = 300;

/** The median time from request to answer, in the language with the most snippets, with one to three characters typed. */
export async function completionMilliseconds({ folder, snippets }: Pack): Promise<number> {
  const counts = new Map<string, number>();
  for (const { id } of snippets.flatMap(({ languages }) => languages)) counts.set(id, (counts.get(id) ?? 0) + 1);
  const [languageId = "plaintext"] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  const prefixes = snippets
    .filter(({ languages }) => languages.length === 0 || languages.some(({ id }) => id === languageId))
    .flatMap((each) => each.prefixes);

  const server = spawn(process.execPath, [SNIPSMITH, "serve", folder.root]);
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  try {
    await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
    const times: number[] = [];
    for (let request = 0; request < REQUESTS; request++) {
      const text =
        prefixes[Math.floor((request / REQUESTS) * prefixes.length)]?.value.slice(0, 1 + (request % 3)) ?? "";
      const textDocument = { uri: "file:///bench/file", languageId, version: request, text };
      await connection.sendNotification("textDocument/didOpen", { textDocument });
      const started = performance.now();
      const { items } = await connection.sendRequest<{ items: unknown[] }>("textDocument/completion", {
        textDocument,
        position: { line: 0, character: text.length },
      });
      times.push(performance.now() - started);
      if (items.length === 0) throw new Error(`nothing was offered for ${text}`);
    }
    return median(times);
  } finally {
    connection.dispose();
    server.kill();
  }
}
