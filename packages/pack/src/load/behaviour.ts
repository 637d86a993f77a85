import { type Behaviour, PLACES, type PlaceName, type When } from "@snipsmith/runtime/behaviour";
import { InputError } from "../diagnostic.ts";
import type { Settings } from "../model.ts";
import { booleanAt, child, hasAnyKey, itemsOf, type YamlNode } from "../yaml/nodes.ts";
import { type Constants, fillText } from "./constants.ts";

type WrittenWhen = Settings["writtenWhen"];

const WHEN_KEYS = ["inside", "notInside", "dependency", "lineStart"] as const;
const BEHAVIOUR_KEYS: ReadonlySet<string> = new Set(["imports", "separator", "expandOn", "lasting"]);
const PLACE_NAMES: readonly PlaceName[] = [...PLACES, "code"];

export function inheritWhen(node: YamlNode, inherited: WrittenWhen): WrittenWhen {
  const own = child(node, "when");
  if (own?.kind !== "mapping") return inherited;
  const written = new Map(inherited);
  for (const key of WHEN_KEYS) {
    const entry = own.entries.get(key);
    if (entry) written.set(key, entry);
  }
  return written;
}

/** Keys that ask for nothing are left out, so that a snippet can take back what it inherits and be a plain one. */
export function readBehaviour(definition: YamlNode, written: WrittenWhen, constants: Constants): Behaviour | undefined {
  if (written.size === 0 && !hasAnyKey(definition, BEHAVIOUR_KEYS)) return undefined;
  const [separator] = filledTexts(child(definition, "separator"), "separator", constants) ?? [];
  return unlessEmpty<Behaviour>({
    when: readWhen(written, constants),
    imports: filledTexts(child(definition, "imports"), "imports", constants)?.map((statement) => statement.trim()),
    separator,
    expandOn: child(definition, "expandOn") && "space",
    lasting: booleanAt(definition, "lasting") || undefined,
  });
}

function readWhen(written: WrittenWhen, constants: Constants): When | undefined {
  const texts = (key: keyof When): string[] | undefined => filledTexts(written.get(key)?.value, key, constants);
  const places = (key: keyof When): PlaceName[] | undefined =>
    texts(key)?.flatMap((text) => PLACE_NAMES.filter((name) => name === text));
  return unlessEmpty<When>({
    inside: places("inside"),
    notInside: places("notInside"),
    dependency: texts("dependency")?.map((name) => name.trim()),
    lineStart: texts("lineStart")?.[0]?.toLowerCase() === "true" || undefined,
  });
}

function filledTexts(node: YamlNode | undefined, key: string, constants: Constants): string[] | undefined {
  const texts = itemsOf(node).flatMap((item) => {
    if (item.kind !== "scalar") return [];
    if (key === "separator" ? item.value !== "" : item.value.trim() !== "")
      return fillText(item.value, constants) || [];
    throw new InputError("invalid-pack", item, `\`${key}\` is empty`, "give it a value, or remove the key");
  });
  return texts.length > 0 ? [...new Set(texts)] : undefined;
}

function unlessEmpty<Keys extends object>(keys: { -readonly [Key in keyof Keys]: Keys[Key] }): Keys | undefined {
  for (const key in keys) if (keys[key] === undefined) delete keys[key];
  return Object.keys(keys).length > 0 ? keys : undefined;
}
