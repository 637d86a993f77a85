// pnpm bench [FOLDER] [--rounds N]: times whole processes side by side. The folder is a published extension or a pack;
// without one, it makes a pack of 6,000 snippets.
import { cpSync, existsSync, rmSync } from "node:fs";
import { cpus } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { withCommas } from "@snipsmith/pack";
import { packAt } from "../lib/packs.ts";
import { SNIPSMITH, say, snipsmith, temporaryFolder } from "../lib/shell.ts";
import { VSCE } from "../lib/vsce.ts";
import { extensionRows } from "./extension.ts";
import { type Job, type Measure, measure } from "./processes.ts";
import { serverRows } from "./server.ts";
import { firstSnippets, syntheticSnippets, writePack } from "./synthetic.ts";
import { extensionOf, vsceJob } from "./vsce.ts";

const SYNTHETIC_SNIPPETS = 6000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "7" } },
});
const rounds = Number(values.rounds);
const scratch = temporaryFolder("bench");
const out = join(scratch, "out");

function jobsOn(pack: string): Record<"build" | "lint" | "test", Job> {
  snipsmith(["test", pack, "--update"]);
  const reset = (): void => rmSync(out, { recursive: true, force: true });
  return {
    build: { title: "build", args: [SNIPSMITH, "build", pack, "--no-lint", "--out", out], reset },
    lint: { title: "lint", args: [SNIPSMITH, "lint", pack] },
    test: { title: "test", args: [SNIPSMITH, "test", pack] },
  };
}

/** The same job for someone whose Node is not the one that built Snipsmith, and so takes none of its bytecode. */
function withoutBytecode(job: Job): Job {
  const [built, copy] = [dirname(dirname(SNIPSMITH)), join(scratch, "no-bytecode")];
  for (const folder of ["bin", "dist"])
    cpSync(join(built, folder), join(copy, folder), { recursive: true, filter: (path) => !path.endsWith(".bytecode") });
  return { ...job, args: job.args.with(0, join(copy, relative(built, SNIPSMITH))) };
}

function row(title: string, { milliseconds, megabytes }: Measure, comparison = ""): void {
  say(`| ${title} | ${withCommas(Math.round(milliseconds))} ms | ${Math.round(megabytes)} MB | ${comparison} |`);
}

const times = (part: number, whole: number): string => `${(part / whole).toFixed(2)}×`;

try {
  const root = join(scratch, "pack");
  const [given] = positionals;
  const source = given === undefined ? undefined : resolve(process.env.INIT_CWD ?? ".", given);
  const published = source && !existsSync(join(source, "pack.yaml")) ? source : undefined;
  if (published) snipsmith(["import", published, "--out", root]);
  // The golden files are written into a copy.
  else if (source)
    cpSync(source, root, {
      recursive: true,
      filter: (path) => !/[/\\](node_modules|dist)$/.test(path),
    });
  else writePack(root, syntheticSnippets(SYNTHETIC_SNIPPETS), 50);
  const pack = packAt(root);
  say(
    `${withCommas(pack.snippets.length)} snippets; medians of ${rounds} runs; Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`,
  );
  say("| Work | Time | Peak memory | Ratio |\n|---|--:|--:|---|");

  const jobs = jobsOn(root);
  const vsce = vsceJob(published ?? extensionOf(root, scratch), scratch);
  const whole = measure({ vsce, ...jobs, parsing: withoutBytecode(jobs.build) }, rounds);
  row(`\`vsce package\` ${VSCE}`, whole("vsce"));
  for (const [name, title] of [
    ["build", "`build --no-lint`"],
    ["parsing", "the same without bytecode"],
    ["lint", "`lint`"],
    ["test", "`test`"],
  ] as const) {
    row(title, whole(name), `${times(whole(name).milliseconds, whole("vsce").milliseconds)} vsce`);
  }

  const { lint } = jobsOn(writePack(join(scratch, "small"), firstSnippets(pack, 100), 20));
  const small = measure(
    { node: { title: "node", args: ["-e", "0"] }, lint, parsing: withoutBytecode(lint) },
    rounds * 5,
  );
  row("`node -e 0`", small("node"));
  for (const [name, title] of [
    ["lint", "`lint` of its first 100 snippets"],
    ["parsing", "the same without bytecode"],
  ] as const) {
    row(title, small(name), `${times(small(name).milliseconds, small("node").milliseconds)} node`);
  }

  for (const [layout, perFile] of [
    ["files of 50", 50],
    ["one file", Number.POSITIVE_INFINITY],
  ] as const) {
    const [once, tenfold] = [1, 10].map((factor) => {
      const count = factor * SYNTHETIC_SNIPPETS;
      return measure(
        jobsOn(writePack(join(scratch, `${layout} ${factor}`), syntheticSnippets(count), Math.min(perFile, count))),
        Math.min(rounds, 3),
      );
    });
    for (const name of ["build", "lint", "test"] as const) {
      const [a, b] = [once?.(name), tenfold?.(name)];
      const growth =
        a &&
        b &&
        `${times(b.milliseconds, a.milliseconds)} the time and ${times(b.megabytes, a.megabytes)} the memory of a tenth`;
      if (b) row(`\`${name}\` of 60,000 synthetic snippets in ${layout}`, b, growth);
    }
  }
  for (const line of await serverRows(pack, scratch, rounds * 3)) say(line);
  for (const line of extensionRows()) say(line);
} finally {
  rmSync(scratch, { recursive: true });
}
