import {
  BLANK_INSERTION,
  type EmittedBody,
  fillStops,
  type Model,
  referenceModel,
  type Session,
  typeIntoStops,
} from "@snipsmith/engine";
import {
  type BodyNode,
  type FieldNode,
  hasField,
  LimitError,
  printBody,
  rewrite,
  tabstopsOf,
  textNode,
  variablesOf,
} from "@snipsmith/syntax";

/** Playing a body costs time in its stops squared, and a difference shows in the first few. */
const STOPS_TO_PLAY = 24;

const TYPES_AT = [
  (): boolean => true,
  (place: number): boolean => place % 2 === 0,
  (place: number): boolean => place % 2 === 1,
];

function isStop({ kind }: BodyNode): boolean {
  return kind === "tabstop";
}

export function hasTouchingStops(nodes: readonly BodyNode[]): boolean {
  let followsStop = false;
  for (const node of nodes) {
    if (node.kind === "tabstop" && ((followsStop && node.index !== 0) || node.children.some(isStop))) return true;
    followsStop = node.kind === "tabstop";
  }
  return false;
}

/** Types the values into the stops, and gives how many it took. */
type Play = (session: Session, values: (string | undefined)[]) => number;

/** For each way of filling so many stops, the text that each of two models gives. */
export function* textsOfPlays(
  [first, second]: readonly [Model, Model],
  body: EmittedBody,
  count: number,
  play: Play,
  sample = "t",
): Iterable<[string, string]> {
  const [insertInFirst, insertInSecond] = [first(body), second(body)];
  for (const types of TYPES_AT) {
    const values = Array.from({ length: Math.min(STOPS_TO_PLAY, count) }, (_, at) =>
      types(at) ? `${sample}${at}` : undefined,
    );
    const [inFirst, inSecond] = [insertInFirst(BLANK_INSERTION), insertInSecond(BLANK_INSERTION)];
    const filled = play(inFirst, values);
    // A final stop with text may have become a numbered one, which would take one more value.
    play(inSecond, body.served ? values.slice(0, filled) : values);
    yield [inFirst.text, inSecond.text];
  }
}

/** Whether some way of filling so many stops gives other text in an editor than in VS Code. The two models decide. */
function playsDifferently(model: Model, body: EmittedBody, count: number, play: Play, sample?: string): boolean {
  for (const [inVscode, inOther] of textsOfPlays([referenceModel, model], body, count, play, sample))
    if (inVscode.replace(/\s/g, "") !== inOther.replace(/\s/g, "")) return true;
  return false;
}

/** For a tree as the editor gets it, which has touching stops. */
export function editsDifferently(model: Model, nodes: readonly BodyNode[]): boolean {
  const body = { text: printBody(rewrite(nodes, (node) => (node.kind === "variable" ? textNode("value") : node))) };
  return playsDifferently(model, body, tabstopsOf(nodes).length, (session, values) =>
    typeIntoStops(session, values, false),
  );
}

/** A variable may be empty, or give way to the stops in its default. */
export function mayHaveTouchingStops(nodes: readonly BodyNode[]): boolean {
  if (variablesOf(nodes).length === 0) return hasTouchingStops(nodes);
  return hasTouchingStops(rewrite(nodes, (node) => (node.kind === "variable" ? node.children : node)));
}

export function isTransformedStop(field: FieldNode): boolean {
  return field.kind === "tabstop" && field.transform !== undefined;
}

/** Whether only the models can tell if the server gives VS Code's text for this body. */
export function needsPlayingServed(nodes: readonly BodyNode[]): boolean {
  return hasField(nodes, isTransformedStop) || mayHaveTouchingStops(nodes);
}

/** For a body as the server gets it. What is typed at the final stop counts too, since a transform could take it in. */
export function servedEditsDifferently(model: Model, nodes: readonly BodyNode[], body: EmittedBody): boolean {
  if (!needsPlayingServed(nodes)) return false;
  const stops = tabstopsOf(nodes);
  const hasTransforms = hasField(nodes, isTransformedStop);
  const count = new Set(stops.map(({ index }) => index).filter(Boolean)).size;
  try {
    const fill = (session: Session, values: (string | undefined)[]): number =>
      fillStops(session, values, hasTransforms);
    // A transform may show a difference only on words that its pattern matches.
    return (hasTransforms ? ["t", "foo, aBar"] : ["t"]).some((sample) =>
      playsDifferently(model, body, count + Number(hasTransforms), fill, sample),
    );
  } catch (error) {
    // `test` reports a transform that runs too long.
    if (error instanceof LimitError) return false;
    throw error;
  }
}
