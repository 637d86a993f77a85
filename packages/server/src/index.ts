import { collecting, type Diagnostic, type FileSystem, type Snippet, withinLimits } from "@snipsmith/pack";
import {
  CodeActionKind,
  CompletionTriggerKind,
  type Connection,
  createConnection,
  type InitializeParams,
  type InitializeResult,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { hoverAt, quickFixes } from "./authoring.ts";
import { completer } from "./completion.ts";
import { pathOf } from "./documents.ts";
import { Positions } from "./positions.ts";
import { diagnosticsPublisher } from "./publisher.ts";
import { Workspace } from "./workspace.ts";
import { wrapActions } from "./wrap-actions.ts";

export interface ServerOptions {
  readonly disk: FileSystem;
  /** The packs to serve; empty for those in the client's workspace. */
  readonly roots: readonly string[];
  readonly version: string;
}

/** Clients ask for completions by themselves only within a word. */
const TRIGGERS = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];
const TYPING_PAUSE_MS = 100;
const DISK_CHECK_MS = 500;

export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream, options: ServerOptions): void {
  const connection = createConnection(input, output);
  connection.onInitialize((params): InitializeResult => {
    const positions = new Positions(params.capabilities.general?.positionEncodings);
    const folders = (params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : [])).map(
      pathOf,
    );
    const workspace = new Workspace(options.disk, options.roots, folders);
    followDocuments(connection, workspace, positions);
    answerRequests(connection, workspace, positions, params);
    return {
      serverInfo: { name: "snipsmith", version: options.version },
      capabilities: {
        positionEncoding: positions.encoding,
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        completionProvider: { triggerCharacters: TRIGGERS },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] },
        hoverProvider: true,
      },
    };
  });
  connection.listen();
}

function followDocuments(connection: Connection, workspace: Workspace, positions: Positions): void {
  const publish = diagnosticsPublisher(connection, workspace, positions);
  const afterPause = setTimeout(publish, TYPING_PAUSE_MS).unref();
  setInterval(publish, DISK_CHECK_MS).unref();

  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, text } }) => {
    workspace.open(uri, languageId, text);
    afterPause.refresh();
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
    for (const change of contentChanges) {
      const document = workspace.documents.get(uri);
      if (!document) return;
      const { text } = document.file;
      const { start, end } =
        "range" in change ? positions.spanOf(document.file, change.range) : { start: 0, end: text.length };
      workspace.open(uri, document.languageId, text.slice(0, start) + change.text + text.slice(end));
    }
    afterPause.refresh();
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => workspace.close(uri));
}

function answerRequests(
  connection: Connection,
  workspace: Workspace,
  positions: Positions,
  { capabilities }: InitializeParams,
): void {
  const declared = capabilities.textDocument?.completion?.completionItem;
  // A client that says nothing at all of completions is taken to have started this server for its snippets.
  const takesSnippets = declared === undefined || declared.snippetSupport === true;
  /** A snippet whose pattern ran too long is left out until it is edited, so that it cannot slow every request. */
  const faulty = new WeakSet<Snippet>();
  const guarded = <Item>(snippet: Snippet, work: (snippet: Snippet) => Item[]): Item[] => {
    if (faulty.has(snippet)) return [];
    const faults: Diagnostic[] = [];
    const items = collecting(faults, () => withinLimits(snippet.key, () => work(snippet)));
    for (const { message } of faults) connection.console.error(`${snippet.id}: ${message}`);
    if (!items) faulty.add(snippet);
    return items ?? [];
  };

  connection.onCompletion(({ textDocument, position, context }) => {
    const document = workspace.documents.get(textDocument.uri);
    if (!document) return null;
    const isInvoked = (context?.triggerKind ?? CompletionTriggerKind.Invoked) === CompletionTriggerKind.Invoked;
    const items = workspace
      .offeredAt(document, positions.spanOf(document.file, { start: position, end: position }))
      .flatMap(({ site, snippets }) => {
        const complete = completer({ site, positions, isInvoked, takesSnippets });
        return snippets.flatMap((snippet) => guarded(snippet, complete));
      });
    // Ranges and values depend on what is typed, so the client has to ask again.
    return { isIncomplete: true, items };
  });

  connection.onCodeAction(({ textDocument, range, context: { only } }) => {
    const document = workspace.documents.get(textDocument.uri);
    if (!document) return null;
    const selection = positions.spanOf(document.file, range);
    const wraps = (selection.start < selection.end ? workspace.offeredAt(document, selection) : []).flatMap(
      ({ site, snippets }) =>
        snippets.flatMap((snippet) => guarded(snippet, () => wrapActions(snippet, site, positions))),
    );
    const fixes = workspace.shelfOf(document.file.path)
      ? quickFixes(workspace.diagnostics(), document, selection, positions)
      : [];
    return [...fixes, ...wraps].filter(({ kind }) => only?.some((wanted) => kind?.startsWith(wanted)) ?? true);
  });

  connection.onHover(({ textDocument, position }) => {
    const file = workspace.documents.get(textDocument.uri)?.file;
    workspace.refresh();
    const pack = file && workspace.shelfOf(file.path)?.loaded.pack;
    if (!pack) return null;
    const hover = (): ReturnType<typeof hoverAt> => hoverAt(pack, file.path, positions.offsetAt(file, position));
    return collecting([], () => withinLimits({ file, start: 0, end: 0 }, hover)) ?? null;
  });
}
