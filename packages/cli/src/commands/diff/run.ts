import { enclosingPack, hasErrors, loadPack, type Pack, packsBelow } from "@snipsmith/pack";
import { shownPath } from "../../reporting/text.ts";
import { disk } from "../../system/disk.ts";
import { EXIT } from "../../system/exit.ts";
import { existingPath, findPacks, loadSoundPacks } from "../../system/packs.ts";
import { print, showProgress, tell } from "../../system/terminal.ts";
import { compare } from "./compare.ts";
import { FORMATS } from "./formats.ts";
import { diskAt } from "./revision.ts";

export interface DiffOptions {
  readonly format: keyof typeof FORMATS;
}

export function run(ref: string, path: string | undefined, { format }: DiffOptions): number {
  const { roots } = findPacks(path === undefined ? [] : [path]);
  const given = existingPath(path ?? ".");
  const folder = packsBelow(disk, given).length > 0 ? given : (enclosingPack(disk, given) ?? given);
  showProgress("Comparing");
  const past = diskAt(ref, folder);
  const packs = loadSoundPacks(roots);
  if (!packs) return EXIT.faults;

  const earlier = packsBelow(past, folder).flatMap((root) => {
    const { pack, diagnostics } = loadPack(past, root);
    if (hasErrors(diagnostics))
      tell(`warning: ${shownPath(root)} had faults at ${ref}; what could not be read there counts as added`);
    return pack ?? [];
  });
  // A pack that has moved is known by its name.
  const originOf = ({ folder: { root }, manifest }: Pack): Pack | undefined =>
    earlier.find((each) => each.folder.root === root) ??
    earlier.find((each) => each.manifest.name === manifest.name && !roots.includes(each.folder.root));
  const gone = earlier.filter((each) => !packs.some((pack) => originOf(pack) === each));
  print(
    FORMATS[format](
      [...packs.map((pack) => compare(originOf(pack), pack)), ...gone.map((pack) => compare(pack, undefined))],
      ref,
    ),
  );
  return EXIT.done;
}
