import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import { Script } from "node:vm";
import type { OutputFile } from "@snipsmith/pack";

const CHUNK = /^\.\/[^/]+\.cjs$/;

/** V8 refuses what another version of it compiled, but does not look at the processor. */
const COMPILED_FOLDER = `compiled-${process.version}-${process.platform}-${process.arch}`;

/**
 * Loads the files of the bundle as `require` would, but with the bytecode that the build recorded for this Node.
 * Parsing them is otherwise a third of a run on a small pack. Node 20 has no cache of its own for that.
 * V8 checks only the length of a source, so each file's name has to hold a hash of its content.
 */
export class Chunks {
  readonly #folder: string;
  readonly #require: NodeJS.Require;
  readonly #loaded = new Map<string, { script: Script; module: { exports: unknown } }>();

  constructor(folder: string) {
    this.#folder = folder;
    this.#require = createRequire(join(folder, sep));
  }

  readonly load = (name: string): unknown => {
    if (!CHUNK.test(name)) return this.#require(name);
    const known = this.#loaded.get(name);
    if (known) return known.module.exports;
    const filename = join(this.#folder, name);
    const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
    const script = new Script(source, { filename: name, cachedData: this.#recorded(name) });
    const module = { exports: {} };
    this.#loaded.set(name, { script, module });
    script.runInThisContext()(module.exports, this.load, module, filename, this.#folder);
    return module.exports;
  };

  /** The bytecode of all that has run so far, as files of the bundle's folder. */
  recordings(): OutputFile[] {
    return [...this.#loaded].map(([name, { script }]) => ({
      path: recordingPath(name),
      content: script.createCachedData(),
    }));
  }

  #recorded(name: string): Buffer | undefined {
    try {
      return readFileSync(join(this.#folder, recordingPath(name)));
    } catch {
      return undefined;
    }
  }
}

function recordingPath(name: string): string {
  return join(COMPILED_FOLDER, `${name}.bytecode`);
}
