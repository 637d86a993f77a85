import { loadPack, memoryFileSystem } from "../src/index.ts";

export const ROOT = "/pack";

export function diskOf(files) {
  const all = { "pack.yaml": "format: 1\nname: demo\n", ...files };
  return memoryFileSystem(
    ROOT,
    Object.entries(all).map(([path, content]) => ({ path, content })),
  );
}

export function load(files, variables = {}) {
  return loadPack(diskOf(files), ROOT, new Map(Object.entries(variables)));
}

/** A pack that must load without a fault. A string is the one snippet file. */
export function packOf(files) {
  const { pack, diagnostics } = load(typeof files === "string" ? { "snippets/a.yaml": files } : files);
  if (diagnostics.length > 0) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return pack;
}

/** A pack of one snippet, `demo`, with the given keys. */
export function packWith(keys) {
  return packOf(JSON.stringify({ snippets: { demo: { prefix: "demo", indent: "keep", ...keys } } }));
}

export function textAt({ file, start, end }) {
  return file.text.slice(start, end);
}
