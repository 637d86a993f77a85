import { dirname, join } from "node:path";
import { compareText } from "../diagnostic.ts";
import type { FileSystem } from "../source/file-system.ts";
import { MANIFEST_NAME } from "./manifest.ts";

function entries(disk: FileSystem, folder: string): string[] {
  try {
    return disk.list(folder);
  } catch {
    // A folder that cannot be listed holds no pack that could be read.
    return [];
  }
}

/** The pack that `path` is, or is inside of. */
export function enclosingPack(disk: FileSystem, path: string): string | undefined {
  if (entries(disk, path).some((name) => MANIFEST_NAME.test(name))) return path;
  return dirname(path) === path ? undefined : enclosingPack(disk, dirname(path));
}

/** The packs at or below a folder. Links are not followed. */
export function packsBelow(disk: FileSystem, folder: string): string[] {
  const names = entries(disk, folder);
  if (names.some((name) => MANIFEST_NAME.test(name))) return [folder];
  return names.sort(compareText).flatMap((name) => {
    const path = join(folder, name);
    const isSkipped = name.startsWith(".") || name === "node_modules" || disk.stat(path)?.kind !== "folder";
    return isSkipped || disk.realPath(path) !== join(disk.realPath(folder), name) ? [] : packsBelow(disk, path);
  });
}
