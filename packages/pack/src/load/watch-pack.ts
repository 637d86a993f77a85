import type { FileSystem } from "../source/file-system.ts";
import { type LoadedPack, loadPack } from "./load-pack.ts";

export interface WatchedPack extends LoadedPack {
  /** Asks the disk each time, which unlike a stream of events can neither miss a save nor lag behind one. */
  isStale(): boolean;
}

/** Loads a pack, and notes each file and folder that loading looked at. */
export function loadWatchedPack(disk: FileSystem, root: string, overrides?: ReadonlyMap<string, string>): WatchedPack {
  const seen = new Map<string, string | undefined>();
  // The root's own revision also moves when a build writes beside the pack's files, so its names stand in for it.
  const revisionOf = (path: string): string | undefined =>
    path === root && disk.stat(root)
      ? disk
          .list(root)
          .filter((name) => /^[^.].*\.|^licen/i.test(name))
          .join("/")
      : disk.stat(path)?.revision;
  const noting: FileSystem = {
    ...disk,
    stat(path: string): ReturnType<FileSystem["stat"]> {
      const info = disk.stat(path);
      if (!seen.has(path)) seen.set(path, path === root ? revisionOf(path) : info?.revision);
      return info;
    },
  };
  return {
    ...loadPack(noting, root, overrides),
    isStale: () => [...seen].some(([path, revision]) => revisionOf(path) !== revision),
  };
}
