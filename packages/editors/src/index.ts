export * from "@snipsmith/engine";
export * from "./editors.ts";
export { languagesMissingFrom } from "./missing-languages.ts";
export { parsePattern } from "./shared/bodies/parse-pattern.ts";
export { oncePerLanguages } from "./shared/by-languages.ts";
export * from "./shared/editor.ts";
export { escapeMarkdown, escapeMarkup } from "./shared/files/markup.ts";
export * from "./shared/lowered.ts";
export type { Destination, EditorCommand, Host, Installed, Installer, Plan } from "./shared/machine/plan.ts";
