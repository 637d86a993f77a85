const FILE_VARIABLES = [
  "TM_FILENAME",
  "TM_FILENAME_BASE",
  "TM_DIRECTORY",
  "TM_DIRECTORY_BASE",
  "TM_FILEPATH",
  "RELATIVE_FILEPATH",
  "WORKSPACE_NAME",
  "WORKSPACE_FOLDER",
] as const;

const POSITION_VARIABLES = [
  "TM_CURRENT_LINE",
  "TM_LINE_INDEX",
  "TM_LINE_NUMBER",
  "CURSOR_INDEX",
  "CURSOR_NUMBER",
] as const;

const CLOCK_VARIABLES = [
  "CURRENT_YEAR",
  "CURRENT_YEAR_SHORT",
  "CURRENT_MONTH",
  "CURRENT_MONTH_NAME",
  "CURRENT_MONTH_NAME_SHORT",
  "CURRENT_DATE",
  "CURRENT_DAY_NAME",
  "CURRENT_DAY_NAME_SHORT",
  "CURRENT_HOUR",
  "CURRENT_MINUTE",
  "CURRENT_SECOND",
  "CURRENT_MILLISECOND",
  "CURRENT_SECONDS_UNIX",
  "CURRENT_MILLISECONDS_UNIX",
  "CURRENT_TIMEZONE_OFFSET",
  "CURRENT_TIMEZONE_NAME",
] as const;

const RANDOM_VARIABLES = ["RANDOM", "RANDOM_HEX", "UUID"] as const;
const SELECTION_VARIABLES = ["TM_SELECTED_TEXT", "SELECTION"] as const;
const COMMENT_VARIABLES = ["LINE_COMMENT", "BLOCK_COMMENT_START", "BLOCK_COMMENT_END"] as const;

const ALWAYS_SET = [...FILE_VARIABLES, ...POSITION_VARIABLES, ...CLOCK_VARIABLES, ...RANDOM_VARIABLES] as const;

/** Every variable that VS Code resolves. */
export const VARIABLE_NAMES = [
  ...ALWAYS_SET,
  ...SELECTION_VARIABLES,
  ...COMMENT_VARIABLES,
  "TM_CURRENT_WORD",
  "CLIPBOARD",
] as const;

export type VariableName = (typeof VARIABLE_NAMES)[number];

function memberOf<Name extends string>(names: readonly Name[]): (name: string) => name is Name {
  const members = new Set<string>(names);
  return (name: string): name is Name => members.has(name);
}

export const isKnownVariable = memberOf(VARIABLE_NAMES);
export const isSelectionVariable = memberOf(SELECTION_VARIABLES);
export const isCommentVariable = memberOf(COMMENT_VARIABLES);

/** Whether it has a value wherever a snippet goes into a file of a workspace, so that its default is never used. */
export const isAlwaysSet = memberOf(ALWAYS_SET);
