import { randomBytes, randomInt, randomUUID } from "node:crypto";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { type Ambient, blankInsertion, type Insertion } from "@snipsmith/editors";
import { type Indentation, isInside, type Language, type SourceFile } from "@snipsmith/pack";
import type { Span } from "@snipsmith/syntax";

/** A buffer that is open in the client. */
export interface OpenDocument {
  readonly uri: string;
  readonly languageId: string;
  readonly file: SourceFile;
}

/** A buffer that was never saved has a name and no path. */
export function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return uri.replace(/^[\w+.-]+:\/*/, "");
  }
}

export function withSlashes(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

const RANDOM = {
  RANDOM: (): string => String(randomInt(1_000_000)).padStart(6, "0"),
  RANDOM_HEX: (): string => randomBytes(3).toString("hex"),
  UUID: (): string => randomUUID(),
};

export function ambientNow(): Ambient {
  const now = new Date();
  return {
    unixMilliseconds: now.getTime(),
    utcOffset: -now.getTimezoneOffset(),
    timeZone: () => new Intl.DateTimeFormat().resolvedOptions().timeZone,
    random: (kind) => RANDOM[kind](),
  };
}

/** Where a request wants a snippet. */
export interface Site {
  readonly document: OpenDocument;
  readonly selection: Span;
  readonly workspaces: readonly string[];
  readonly ambient: Ambient;
  readonly language: Language;
}

export function insertionAt(site: Site, indentation?: Indentation): Insertion {
  const { path, text } = site.document.file;
  const holding = site.workspaces.filter((folder) => isInside(folder, path)).sort((a, b) => b.length - a.length)[0];
  return {
    ...blankInsertion(site.language, indentation),
    document: text,
    selection: site.selection,
    workspace: withSlashes(holding ?? site.workspaces[0] ?? ""),
    file: withSlashes(holding === undefined ? path : relative(holding, path)),
    ambient: site.ambient,
  };
}
