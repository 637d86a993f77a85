import { basename, dirname } from "node:path";
import { isOfferedIn } from "@snipsmith/editors";
import { lintPacks } from "@snipsmith/lint";
import {
  bytesOf,
  type Diagnostic,
  enclosingPack,
  type FileSystem,
  isInside,
  MANIFEST_NAME,
  overlaidFileSystem,
  packsBelow,
  type Snippet,
  sourceFile,
  YAML_EXTENSION,
} from "@snipsmith/pack";
import type { Span } from "@snipsmith/syntax";
import { ambientNow, type OpenDocument, pathOf, type Site, withSlashes } from "./documents.ts";
import { Shelf } from "./shelf.ts";

/** The open buffers and the packs. An unsaved buffer of a pack counts in place of its file. */
export class Workspace {
  readonly documents = new Map<string, OpenDocument>();
  readonly #unsaved = new Map<string, Uint8Array>();
  readonly #disk: FileSystem;
  readonly #folders: readonly string[];
  readonly #givenRoots: readonly string[];
  readonly #shelves = new Map<string, Shelf>();
  #diagnostics: readonly Diagnostic[] | undefined;

  /** Serves the packs at `roots`, or without any, those in the workspace `folders`. */
  constructor(disk: FileSystem, roots: readonly string[], folders: readonly string[]) {
    this.#disk = overlaidFileSystem(disk, this.#unsaved);
    this.#folders = folders;
    this.#givenRoots = roots;
    for (const root of roots.length > 0 ? roots : folders.flatMap((folder) => packsBelow(disk, folder)))
      this.#shelfAt(root);
  }

  open(uri: string, languageId: string, text: string): void {
    const file = sourceFile(pathOf(uri), text);
    this.documents.set(uri, { uri, languageId, file });
    const shelf = this.shelfOf(file.path);
    shelf?.markEdited();
    if (shelf) this.#unsaved.set(file.path, bytesOf(text));
  }

  close(uri: string): void {
    this.documents.delete(uri);
    if (this.#unsaved.delete(pathOf(uri))) this.shelfOf(pathOf(uri))?.markEdited();
    this.#diagnostics = undefined;
  }

  /** The pack that has this file as its manifest or as a snippet file. */
  shelfOf(path: string): Shelf | undefined {
    const root = YAML_EXTENSION.test(path) ? enclosingPack(this.#disk, dirname(path)) : undefined;
    if (root === undefined) return undefined;
    const isSource =
      isInside(`${root}/snippets`, path) || (dirname(path) === root && MANIFEST_NAME.test(basename(path)));
    return isSource ? this.#shelfAt(root) : undefined;
  }

  /** Takes in what has changed on disk or in a buffer. */
  refresh(): void {
    for (const shelf of this.#shelves.values()) if (shelf.refresh()) this.#diagnostics = undefined;
  }

  /** What keeps any file from loading, and the linter's reports on open files. The same list until something changes. */
  diagnostics(): readonly Diagnostic[] {
    this.refresh();
    if (!this.#diagnostics) {
      const loaded = [...this.#shelves.values()].map((shelf) => shelf.loaded);
      const linted = this.#unsaved.size > 0 ? lintPacks(loaded.flatMap(({ pack }) => pack ?? [])) : [];
      this.#diagnostics = [
        ...loaded.flatMap(({ diagnostics }) => diagnostics),
        ...linted.filter(({ location }) => this.#unsaved.has(location.file.path)),
      ];
    }
    return this.#diagnostics;
  }

  /** Each pack's snippets for a place in a document. */
  offeredAt(document: OpenDocument, selection: Span): { site: Site; snippets: Snippet[] }[] {
    this.refresh();
    const { languageId, file } = document;
    const [path, ambient] = [withSlashes(file.path), ambientNow()];
    const isServed = ({ root }: Shelf): boolean =>
      this.#givenRoots.length > 0
        ? this.#givenRoots.includes(root)
        : this.#folders.some((folder) => isInside(folder, root));
    return [...this.#shelves.values()].filter(isServed).map((shelf) => {
      const { language, snippets } = shelf.inLanguage(languageId, file.path);
      const site = { document, selection, language, ambient, workspaces: this.#folders };
      return { site, snippets: snippets.filter((snippet) => isOfferedIn(snippet, path)) };
    });
  }

  #shelfAt(root: string): Shelf {
    const shelf = this.#shelves.get(root) ?? new Shelf(this.#disk, root);
    this.#shelves.set(root, shelf);
    return shelf;
  }
}
