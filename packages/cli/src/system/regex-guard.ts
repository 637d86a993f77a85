import { type Context, createContext, Script } from "node:vm";
import { LIMITS, quoted } from "@snipsmith/pack";
import { installRegexGuard, LimitError } from "@snipsmith/syntax";

/** Nothing but a script's timeout can interrupt a running regex. The script only calls back into our own code. */
export function limitRegexTime(): void {
  let context: Context | undefined;
  const script = new Script("match()");
  /** The members of a matrix would each wait for the same match. */
  const timedOut = new Map<string, Set<string>>();
  installRegexGuard((pattern, input, match) => {
    if (timedOut.get(pattern)?.has(input)) throw tooSlow(pattern);
    context ??= createContext({});
    context.match = match;
    try {
      return String(script.runInContext(context, { timeout: LIMITS.regexMilliseconds }));
    } catch (error) {
      // The error comes from the other context, so it is no `instanceof Error`.
      const isTimeout =
        typeof error === "object" && error !== null && "code" in error && error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      if (!isTimeout) throw error;
      timedOut.set(pattern, (timedOut.get(pattern) ?? new Set<string>()).add(input));
      throw tooSlow(pattern);
    }
  });
}

function tooSlow(pattern: string): LimitError {
  return new LimitError(
    `the regex ${quoted(pattern)} ran past the time limit of ${LIMITS.regexMilliseconds} ms, and would freeze the editor`,
    "let each loop in it match a text in one way only; `(a+)+` is `a+`",
  );
}
