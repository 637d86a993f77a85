import { type KeyBinding, printKeyBinding, quoted, type Snippet, usKeyName } from "@snipsmith/pack";
import { NONE } from "@snipsmith/syntax";

/** By VS Code's name, the keys that Sublime Text calls otherwise. */
export const SUBLIME_KEY_NAMES: ReadonlyMap<string, string> = new Map([
  ["numpad_add", "keypad_plus"],
  ["numpad_subtract", "keypad_minus"],
  ["numpad_multiply", "keypad_multiply"],
  ["numpad_divide", "keypad_divide"],
  ["numpad_decimal", "keypad_period"],
  ["[NumpadEnter]", "keypad_enter"],
  ["pausebreak", "pause"],
  ["contextmenu", "context_menu"],
  ["browserback", "browser_back"],
  ["browserforward", "browser_forward"],
  ["browsersearch", "browser_search"],
  ["browserhome", "browser_home"],
]);

const SAME_NAME =
  /^(.|f1?\d|f20|numpad\d|left|right|up|down|pageup|pagedown|home|end|tab|enter|escape|space|backspace|delete|insert|clear)$/;

/** The presses of a keymap entry; undefined if Sublime Text has no name for one of the keys. */
export function sublimeKeys(binding: KeyBinding): string[] | undefined {
  const presses = binding.flatMap(({ modifiers, key }) => {
    const plain = usKeyName(key);
    const name = SAME_NAME.test(plain) ? plain.replace("numpad", "keypad") : SUBLIME_KEY_NAMES.get(plain);
    return name === undefined ? [] : [[...modifiers.map((each) => (each === "meta" ? "super" : each)), name].join("+")];
  });
  return presses.length === binding.length ? presses : undefined;
}

export function keyReasons({ keys }: Snippet): readonly string[] {
  if (keys.length === 0) return NONE;
  return keys.flatMap(({ value }) => {
    const [written, presses] = [quoted(printKeyBinding(value)), sublimeKeys(value)];
    if (!presses) return [`${written} is not bound, as Sublime Text has no name for that key; add another binding`];
    const isByPlace = value.some(({ key }) => /^\[\w+\]$/.test(key) && usKeyName(key).length === 1);
    return isByPlace
      ? [`${written} is bound as ${quoted(presses.join(" "))}, which other layouts than the US one have elsewhere`]
      : [];
  });
}
