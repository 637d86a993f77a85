/** Languages whose code has no `$name`. Their strings and comments may, for a template or a shell. */
const WITHOUT_DOLLAR_NAMES = /^(c|cpp|objective-c(pp)?|csharp|java|python|go|lua|solidity|glsl|hlsl)$/;
/** One that is never closed runs to the end of the text. */
const STRING_OR_COMMENT =
  /("""|'''|`)[\s\S]*?(?:\1|$)|(["'])(?:\\[\s\S]?|(?!\2)[^\\\n])*\2?|\/\*[\s\S]*?(?:\*\/|$)|\[\[[\s\S]*?(?:\]\]|$)|(?:\/\/|#|-- ).*/g;

/** Gives a test of whether a `$name` at an offset of a body stands where none of its languages could have one. */
export function placesWithoutDollarNames(languages: readonly string[], body: string): (offset: number) => boolean {
  if (languages.length === 0 || !languages.every((id) => WITHOUT_DOLLAR_NAMES.test(id))) return () => false;
  const code = body.replace(STRING_OR_COMMENT, (text) => " ".repeat(text.length));
  return (offset) => code[offset] === "$";
}
