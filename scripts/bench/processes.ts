import { spawnSync } from "node:child_process";
import { needPackages } from "../lib/cache.ts";

export interface Job {
  readonly title: string;
  /** Arguments for Node. */
  readonly args: readonly string[];
  readonly cwd?: string;
  /** Runs before each run, to take away what the last one left. */
  readonly reset?: () => void;
}

export interface Measure {
  readonly milliseconds: number;
  readonly megabytes: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

function runOnce({ title, args, cwd, reset }: Job): Measure {
  reset?.();
  const started = performance.now();
  // GNU time reports a whole process's peak memory from outside it.
  const { status, stderr } = spawnSync("/usr/bin/time", ["-f", "%M", process.execPath, ...args], {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  const milliseconds = performance.now() - started;
  // Lint exits with 1 on a pack that has faults, having done all its work.
  if (status !== 0 && !(status === 1 && args.includes("lint"))) throw new Error(`${title} failed:\n${stderr}`);
  return { milliseconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

/** Runs the jobs in turn, round after round, so that a busy spell slows all alike. Gives median time and peak memory. */
export function measure<Name extends string>(jobs: Record<Name, Job>, rounds: number): (name: Name) => Measure {
  needPackages("time");
  const runs = new Map<string, Measure[]>();
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries<Job>(jobs)) runs.set(name, [...(runs.get(name) ?? []), runOnce(job)]);
  }
  return (name) => ({
    milliseconds: median(runs.get(name)?.map(({ milliseconds }) => milliseconds) ?? []),
    megabytes: Math.max(...(runs.get(name)?.map(({ megabytes }) => megabytes) ?? [])),
  });
}
