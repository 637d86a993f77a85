import { basename } from "node:path";
import { IDENTIFIER, quoted } from "@snipsmith/pack";
import { UsageError } from "./exit.ts";

/** The name that was asked for, else the one that is suggested, else one made from the folder's. */
export function packName(folder: string, asked: string | undefined, suggested?: string): string {
  if (asked !== undefined && !IDENTIFIER.test(asked)) {
    throw new UsageError(`${quoted(asked)} cannot be a pack's name`, "use letters, digits and `-`");
  }
  const plain = basename(folder).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return (
    asked ??
    suggested ??
    (plain
      .replace(/[^a-z0-9]+/g, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "") ||
      "snippets")
  );
}
