import type { AST } from "@eslint-community/regexpp";
import { parsePattern } from "@snipsmith/editors";

// A pattern backtracks exponentially when some text leads round a loop by two different routes, and the match can
// still fail. This builds the pattern's position automaton, keeping repeated edges, and looks for such a loop.

interface Position {
  /** Which of the sample characters it matches, as bits. */
  readonly characters: bigint;
  readonly next: Position[];
  /** It follows `^`, so no loop around it leads back to it. */
  isAtStart?: boolean;
}

interface Fragment {
  readonly first: readonly Position[];
  readonly last: readonly Position[];
  readonly isOptional: boolean;
  /** The last positions after which nothing in it can fail. */
  readonly sure: readonly Position[];
  readonly isSureWhenEmpty: boolean;
}

/** A larger pattern is not analysed; the time limit on a match still covers it. */
const MAX_POSITIONS = 120;
const MAX_UNROLLED = 4;

const EMPTY: Fragment = { first: [], last: [], isOptional: true, sure: [], isSureWhenEmpty: true };

function link(from: readonly Position[], to: readonly Position[]): void {
  for (const position of from) position.next.push(...to.filter(({ isAtStart }) => !isAtStart));
}

function sequence(a: Fragment, b: Fragment): Fragment {
  link(a.last, b.first);
  return {
    first: a.isOptional ? [...a.first, ...b.first] : a.first,
    last: b.isOptional ? [...a.last, ...b.last] : b.last,
    isOptional: a.isOptional && b.isOptional,
    sure: b.isSureWhenEmpty ? [...a.sure, ...b.sure] : b.sure,
    isSureWhenEmpty: a.isSureWhenEmpty && b.isSureWhenEmpty,
  };
}

function choice(options: readonly Fragment[]): Fragment {
  return {
    first: options.flatMap(({ first }) => first),
    last: options.flatMap(({ last }) => last),
    isOptional: options.some(({ isOptional }) => isOptional),
    sure: options.flatMap(({ sure }) => sure),
    isSureWhenEmpty: options.some(({ isSureWhenEmpty }) => isSureWhenEmpty),
  };
}

export function backtracksExponentially(pattern: string, flags: string): boolean {
  if (!/\)[*+{]/.test(pattern)) return false;
  const samples = [
    ...new Set([...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)), ..."éÉж日", ...pattern]),
  ];
  const positions: Position[] = [];
  const sure = new Set<Position>();

  const character = ({ raw }: AST.Node): Fragment => {
    const matcher = new RegExp(
      /^[{}\]]$/.test(raw) ? `\\${raw}` : raw.replace(/^\\$/, "\\\\"),
      flags.replace(/[gy]/g, ""),
    );
    const characters = samples.reduce((bits, sample) => (bits << 1n) | BigInt(matcher.test(sample)), 0n);
    const position = { characters, next: [] };
    positions.push(position);
    return { first: [position], last: [position], isOptional: false, sure: [position], isSureWhenEmpty: false };
  };
  const repeated = ({ element, min, max }: AST.Quantifier): Fragment => {
    const isShort = max <= MAX_UNROLLED || (min === max && !("alternatives" in element));
    if (isShort) {
      const rounds = Array.from({ length: Math.min(max, 16) }, (_, round) =>
        round < min ? build(element) : choice([build(element), EMPTY]),
      );
      return rounds.reduce(sequence, EMPTY);
    }
    const body = build(element);
    link(body.last, body.first);
    return min === 0 ? choice([body, EMPTY]) : body;
  };
  const alternative = ({ elements }: AST.Alternative): Fragment => {
    const fragment = elements.map(build).reduce(sequence, EMPTY);
    if (elements[0]?.raw === "^" && !flags.includes("m"))
      for (const position of fragment.first) position.isAtStart = true;
    return fragment;
  };
  const build = (node: AST.Node): Fragment => {
    if (positions.length > MAX_POSITIONS) return EMPTY;
    if (node.type === "Alternative") return alternative(node);
    if (node.type === "Quantifier") return repeated(node);
    if (node.type === "Assertion" || node.type === "Backreference") {
      if ("alternatives" in node) for (const position of choice(node.alternatives.map(build)).sure) sure.add(position);
      return { ...EMPTY, isSureWhenEmpty: false };
    }
    return node.type === "Pattern" || node.type === "Group" || node.type === "CapturingGroup"
      ? choice(node.alternatives.map(build))
      : character(node);
  };

  for (const position of build(parsePattern(pattern, flags).root).sure) sure.add(position);
  return (
    positions.length <= MAX_POSITIONS &&
    positions.some((position) => !sure.has(position) && hasTwoLoops(position, sure))
  );
}

/** Walks two routes over the same text, to see whether they can part and both come back to `start`. */
function hasTwoLoops(start: Position, sure: ReadonlySet<Position>): boolean {
  const seen = [new Map<Position, Set<Position>>(), new Map<Position, Set<Position>>()] as const;
  const queue: [Position, Position, hasParted: boolean][] = [[start, start, false]];
  for (const [a, b, hasParted] of queue) {
    for (const [edgeA, nextA] of a.next.entries()) {
      for (const [edgeB, nextB] of b.next.entries()) {
        if (sure.has(nextA) || sure.has(nextB) || (nextA.characters & nextB.characters) === 0n) continue;
        const isParted = hasParted || edgeA !== edgeB;
        if (isParted && nextA === start && nextB === start) return true;
        const pairs = seen[isParted ? 1 : 0];
        const partners = pairs.get(nextA) ?? new Set();
        if (partners.has(nextB)) continue;
        pairs.set(nextA, partners.add(nextB));
        queue.push([nextA, nextB, isParted]);
      }
    }
  }
  return false;
}
