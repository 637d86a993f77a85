// Node's own bytecode is refused once a flag has changed, so what every run needs of it is loaded first.
import "node:child_process";
import "node:module";
import "node:vm";
import { setFlagsFromString } from "node:v8";

/**
 * V8's defaults suit a long-lived server. In a run of a second, its optimizing compiler takes more time than it wins back
 * unless it keeps to the hottest code, and a young heap that starts small is collected many times over.
 */
export function tuneForShortRun(): void {
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--semi-space-growth-factor=16");
  // Later versions have no such flag, and would say so on standard error.
  if (Number.parseInt(process.versions.v8, 10) < 12) setFlagsFromString("--interrupt-budget=300000");
}
