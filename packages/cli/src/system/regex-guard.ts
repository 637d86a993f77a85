import { type Context, createContext, Script } from "node:vm";
import { LIMITS, quoted } from "@snipsmith/pack";
import { installRegexGuard, LimitError } from "@snipsmith/syntax";

/** Nothing but a script's timeout can interrupt a running regex. The script only calls back into our own code. */
export function limitRegexTime(): void {
  let context: Context | undefined;
  const script = new Script("match()");
  installRegexGuard((pattern, match) => {
    context ??= createContext({});
    context.match = match;
    try {
      return String(script.runInContext(context, { timeout: LIMITS.regexMilliseconds }));
    } catch (error) {
      // The error comes from the other context, so it is no `instanceof Error`.
      const isTimeout =
        typeof error === "object" && error !== null && "code" in error && error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      if (!isTimeout) throw error;
      throw new LimitError(
        `the regex ${quoted(pattern)} ran past the time limit of ${LIMITS.regexMilliseconds} ms, and would freeze the editor`,
        "let each loop in it match a text in one way only; `(a+)+` is `a+`",
      );
    }
  });
}
