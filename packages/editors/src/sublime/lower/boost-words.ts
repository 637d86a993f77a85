import type { GroupCounter, Region } from "./boost-pattern.ts";
import { ANY } from "./character-class.ts";

/** A pattern for the next word of a region with what surrounds it, and the format that writes that word. */
export interface WordStep {
  readonly regex: string;
  readonly format: string;
}

const [LETTER, NOT_LETTER] = ["[^\\W_]", "[\\W_]"];
const [UPPER, LOWER] = ["[[:upper:]]", "[[:lower:]]"];

function pascal({ inside }: Region, counter: GroupCounter): WordStep {
  const gap = `${inside(NOT_LETTER)}*`;
  return { regex: `${gap}(${inside(LETTER)}+)${gap}`, format: `\\u$${counter.next()}\\E` };
}

function camel({ inside, start }: Region, counter: GroupCounter): WordStep {
  const [gap, word] = [`${inside(NOT_LETTER)}*`, `(${inside(LETTER)}+)`];
  return {
    regex: `(?:${start}${gap}${word}|${word})${gap}`,
    format: `\\l$${counter.next()}\\E\\u$${counter.next()}\\E`,
  };
}

function snake({ inside, end }: Region, counter: GroupCounter): WordStep {
  const space = inside("[\\s-]");
  return {
    regex: `(?:(${inside("[^\\s-]")}+?)|(?=${space}))(?:(${space}+|(?<=${LOWER})(?=${inside(UPPER)}))|${end})`,
    format: `\\L$${counter.next()}\\E(?${counter.next()}:_)`,
  };
}

function kebab({ inside, start }: Region, counter: GroupCounter): WordStep {
  const [upper, lower, digit, any] = [inside(UPPER), inside(LOWER), inside("[0-9]"), inside(ANY)];
  const piece = [
    `${upper}{2,}(?=${upper}${lower})`,
    `${upper}+(?!${inside("[^\\s_-]")})`,
    `${upper}?${lower}+${digit}*`,
    `${upper}(?=${upper}${lower})`,
    `${digit}+`,
  ].join("|");
  const [space, other] = [inside("[\\s_-]"), inside("[^\\s_-]")];
  // Each way consumes the whole value by its last step, so a later one is taken only by a value that fits no earlier one.
  const ways = [
    `${any}*?(${piece})(?:(?=${any}*?(?:${piece}))()|${any}*)`,
    `${start}(?!${any}*?${inside(LETTER)})(${any}+)`,
    `${space}*(${other}+)(?:(?=${space}+${other})()|${space}*)`,
  ];
  const word = (): string => `\\L$${counter.next()}\\E(?${counter.next()}:-)`;
  return { regex: `(?:${ways.join("|")})`, format: `${word()}$${counter.next()}\\E${word()}` };
}

/** Boost has no modifier that works word by word, so each of these is a step to repeat. */
export const WORD_STEPS: ReadonlyMap<string, (region: Region, counter: GroupCounter) => WordStep> = new Map([
  ["pascalcase", pascal],
  ["camelcase", camel],
  ["snakecase", snake],
  ["kebabcase", kebab],
]);
