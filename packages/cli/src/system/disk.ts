import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import type { FileInfo, FileSystem } from "@snipsmith/pack";

export const disk: FileSystem = {
  stat(path: string): FileInfo | undefined {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats || !(stats.isFile() || stats.isDirectory())) return undefined;
      return {
        kind: stats.isFile() ? "file" : "folder",
        size: stats.size,
        revision: `${stats.ino} ${stats.ctimeMs} ${stats.size}`,
      };
    } catch {
      // A loop of links, a name that is too long, or a file where a folder should be.
      return undefined;
    }
  },
  list: (folder) => readdirSync(folder),
  read: (path) => readFileSync(path),
  realPath: (path) => realpathSync.native(path),
};
