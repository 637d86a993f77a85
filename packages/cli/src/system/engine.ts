import { setFlagsFromString } from "node:v8";

/**
 * V8's defaults suit a long-lived server. In a run of a second, inlining costs its compiler more than it wins back,
 * and a young heap that starts small is collected many times over. Together these save a quarter on a large pack.
 */
export function tuneForShortRun(): void {
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--semi-space-growth-factor=16");
}
