import {
  CHOMPING_MODE,
  COLLECTION_STYLE,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import { type Diagnostic, InputError, inputFault } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { type Location, positionAt, type SourceFile } from "../source/source-file.ts";
import { quoted, withCommas } from "../wording.ts";
import { itemsOf, type ScalarStyle, type YamlMapping, type YamlNode, type YamlScalar } from "./nodes.ts";
import { QUOTE_IT } from "./quoting.ts";
import { startsWithIndicator } from "./traps.ts";

const STYLES: Record<ScalarEvent["style"], ScalarStyle> = {
  [SCALAR_STYLE.PLAIN]: "plain",
  [SCALAR_STYLE.SINGLE_QUOTED]: "single-quoted",
  [SCALAR_STYLE.DOUBLE_QUOTED]: "double-quoted",
  [SCALAR_STYLE.LITERAL_BLOCK]: "literal",
  [SCALAR_STYLE.FOLDED_BLOCK]: "folded",
};

/** What a node costs beyond its text, in characters, so that aliases of empty lists count too. */
const NODE_WEIGHT = 16;

/** Builds nodes from the events of `text`, which is the file's but for the values that are masked. */
export class Composer {
  readonly #file: SourceFile;
  readonly #text: string;
  readonly #hasMasks: boolean;
  readonly #events: readonly Event[];
  readonly #diagnostics: Diagnostic[];
  readonly #anchors = new Map<string, { node: YamlNode; weight: number }>();
  #next = 0;
  /** The end of the last scalar: an empty value has no place of its own. */
  #offset = 0;
  #weight = 0;
  #aliasedWeight = 0;

  constructor(file: SourceFile, text: string, events: readonly Event[], diagnostics: Diagnostic[]) {
    this.#file = file;
    this.#text = text;
    this.#hasMasks = text !== file.text;
    this.#events = events;
    this.#diagnostics = diagnostics;
  }

  readOnlyDocument(): YamlNode | undefined {
    let root: YamlNode | undefined;
    while (this.#events[this.#next++]?.type === EVENT_ID.DOCUMENT) {
      const node = this.#readNode(false);
      this.#next++;
      if (node.kind === "scalar" && node.value === "") continue;
      if (root) throw new InputError("invalid-yaml", node, "a second YAML document starts here", "remove the `---`");
      root = node;
    }
    return root;
  }

  #readNode(inFlow: boolean): YamlNode {
    const event = this.#events[this.#next++];
    if (!event || event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) {
      throw new Error("the YAML parser gave no node where one must be");
    }
    if (event.type === EVENT_ID.ALIAS) return this.#readAlias(this.#at(event.anchorStart - 1, event.anchorEnd));

    const weightBefore = this.#weight;
    const node = event.type === EVENT_ID.SCALAR ? this.#readScalar(event, inFlow) : this.#readCollection(event);
    this.#weight += NODE_WEIGHT + (node.kind === "scalar" ? node.value.length : 0);
    if (event.tagStart >= 0 && !/^!!(str|map|seq|merge)$/.test(this.#file.text.slice(event.tagStart, event.tagEnd))) {
      throw startsWithIndicator(this.#at(event.tagStart, event.tagEnd));
    }
    if (event.anchorStart >= 0) {
      const name = this.#file.text.slice(event.anchorStart, event.anchorEnd);
      this.#anchors.set(name, { node, weight: this.#weight - weightBefore });
      if (node.kind === "scalar") node.unusedAnchor = this.#at(event.anchorStart - 1, event.anchorEnd);
    }
    return node;
  }

  #readAlias(alias: Location): YamlNode {
    const anchor = this.#anchors.get(this.#file.text.slice(alias.start + 1, alias.end));
    if (!anchor) throw startsWithIndicator(alias);
    this.#weight += anchor.weight;
    this.#aliasedWeight += anchor.weight;
    if (this.#aliasedWeight > LIMITS.aliasedCharacters) {
      const message = `aliases repeat more than the limit of ${withCommas(LIMITS.aliasedCharacters)} characters`;
      throw new InputError("limit-exceeded", alias, message, "use fewer aliases of aliases, or split the file");
    }
    if (anchor.node.kind === "scalar") anchor.node.unusedAnchor = undefined;
    return anchor.node;
  }

  #readScalar(event: ScalarEvent, inFlow: boolean): YamlScalar {
    const style = STYLES[event.style];
    const text = getScalarValue(this.#text, event);
    const isClipped = (style === "literal" || style === "folded") && event.chomping === CHOMPING_MODE.CLIP;
    const start = event.valueStart < 0 ? this.#offset : event.valueStart;
    this.#offset = Math.max(start, event.valueEnd);
    const value = isClipped ? text.slice(0, -1) : text;
    const file = this.#file;
    const end = this.#offset;
    const isMasked = this.#hasMasks && this.#text.slice(start, end) !== file.text.slice(start, end);
    return { kind: "scalar", file, start, end, value, style, indent: event.indent, inFlow, isMasked };
  }

  #readCollection(event: MappingEvent | SequenceEvent): YamlNode {
    const isFlow = event.style === COLLECTION_STYLE.FLOW;
    const { start } = event;
    this.#offset = start;
    const items: YamlNode[] = [];
    while (this.#events[this.#next]?.type !== EVENT_ID.POP) {
      if (event.type === EVENT_ID.SEQUENCE && !isFlow && items.length > 0) this.#reachEmptyItem();
      items.push(this.#readNode(isFlow));
    }
    this.#next++;
    const file = this.#file;
    const end = this.#offset;
    if (event.type === EVENT_ID.SEQUENCE) return { kind: "list", file, start, end, isFlow, items };

    const mapping: YamlMapping = { kind: "mapping", file, start, end, isFlow, entries: new Map() };
    const merged: YamlNode[] = [];
    for (let at = 0; at < items.length; at += 2) {
      const key = items[at];
      const value = items[at + 1];
      if (!key || !value) break;
      if (key.kind !== "scalar") throw startsWithIndicator(this.#at(isFlow ? start : key.start, key.end));
      if (key.value === "<<" && key.style === "plain") merged.push(...itemsOf(value));
      else this.#addEntry(mapping, key, value);
    }
    for (const source of merged) merge(mapping, source);
    return mapping;
  }

  /** An item with no text stands at its dash. */
  #reachEmptyItem(): void {
    const event = this.#events[this.#next];
    if (event?.type !== EVENT_ID.SCALAR || event.valueStart >= 0) return;
    const dash = /\n *-/g;
    dash.lastIndex = this.#offset - 1;
    if (dash.test(this.#text)) this.#offset = dash.lastIndex - 1;
  }

  #addEntry(mapping: YamlMapping, key: YamlScalar, value: YamlNode): void {
    const first = mapping.entries.get(key.value)?.key;
    if (!first) {
      mapping.entries.set(key.value, { key, value });
      return;
    }
    const [firstLine, line] = [first, key].map(({ start }) => positionAt(this.#file, start).line);
    const message = `${quoted(key.value)} is defined twice, on line ${firstLine} and on line ${line}`;
    this.#diagnostics.push({
      ...inputFault("duplicate-key", key, message, "rename or remove one of them"),
      related: [{ location: first, message: "first defined here" }],
    });
  }

  #at(start: number, end: number): Location {
    return { file: this.#file, start, end };
  }
}

function merge(mapping: YamlMapping, source: YamlNode): void {
  if (source.kind !== "mapping") {
    throw new InputError("invalid-yaml", source, "`<<` merges mappings, and this is not one", QUOTE_IT);
  }
  for (const [key, entry] of source.entries) if (!mapping.entries.has(key)) mapping.entries.set(key, entry);
}
