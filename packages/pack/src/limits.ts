const MEGABYTE = 1024 * 1024;

/** Each is far above real use; `docs/limits-and-speed.md` lists them. */
export const LIMITS = {
  fileBytes: 32 * MEGABYTE,
  archiveBytes: 128 * MEGABYTE,
  archiveEntries: 65_535,
  nesting: 64,
  aliasedCharacters: 8_000_000,
  matrixMembers: 1_000,
  matrixCharactersInPack: 4_000_000,
  bodyGrowth: 200_000,
  playedStops: 1_000,
  reportsOfRuleInBody: 500,
  regexMilliseconds: 500,
} as const;

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
