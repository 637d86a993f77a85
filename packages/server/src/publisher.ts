import { pathToFileURL } from "node:url";
import { type Diagnostic, positionAt } from "@snipsmith/pack";
import { type Connection, MessageType, ShowMessageNotification } from "vscode-languageserver";
import { toLspDiagnostic } from "./authoring.ts";
import type { Positions } from "./positions.ts";
import type { Workspace } from "./workspace.ts";

/** Gives a function that sends the workspace's diagnostics, if they have changed since it last did. */
export function diagnosticsPublisher(connection: Connection, workspace: Workspace, positions: Positions): () => void {
  let last: readonly Diagnostic[] = [];
  let reported = new Set<string>();
  return () => {
    const diagnostics = workspace.diagnostics();
    if (diagnostics === last) return;
    last = diagnostics;
    const open = new Map([...workspace.documents.values()].map(({ uri, file }) => [file.path, uri]));
    const sources = [...open.keys()].filter((path) => workspace.shelfOf(path));
    const byPath = new Map<string, Diagnostic[]>([...reported, ...sources].map((path) => [path, []]));
    for (const diagnostic of diagnostics) {
      const { path } = diagnostic.location.file;
      byPath
        .set(path, byPath.get(path) ?? [])
        .get(path)
        ?.push(diagnostic);
    }

    for (const [path, list] of byPath) {
      const uri = open.get(path) ?? pathToFileURL(path).href;
      void connection.sendDiagnostics({ uri, diagnostics: list.map((each) => toLspDiagnostic(each, positions)) });
      // Nobody sees the diagnostics of a file that is not open.
      const [first] = list;
      if (!first || open.has(path) || reported.has(path)) continue;
      const message = `${path}:${positionAt(first.location.file, first.location.start).line}: ${first.message}`;
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
    }
    reported = new Set([...byPath].flatMap(([path, list]) => (list.length > 0 ? [path] : [])));
  };
}
