import { distance } from "fastest-levenshtein";

/** The candidate that `name` is most likely a slip for. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  let nearest: string | undefined;
  let least = typed.length <= 3 ? 2 : Math.max(3, Math.floor(typed.length / 3) + 1);
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const isAbbreviation = typed.length >= 4 && known.startsWith(typed);
    if (!isAbbreviation && Math.abs(known.length - typed.length) >= least) continue;
    const edits = Math.min(distance(typed, known), isAbbreviation ? 2.5 : Number.POSITIVE_INFINITY);
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** Users' text as a message quotes it: on one line, and cut short. */
export function quoted(text: string): string {
  const cut = text.length > 60 ? `${text.slice(0, 57).replace(/[\ud800-\udbff]$/, "")}…` : text;
  return `\`${cut.replace(/\r?\n/g, "⏎")}\``;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}

/** `toLocaleString` would load ICU data, which costs more than linting a small pack. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function listed(items: readonly string[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
