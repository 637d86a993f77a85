import type { Location } from "../source/source-file.ts";

export type ScalarStyle = "plain" | "single-quoted" | "double-quoted" | "literal" | "folded";

/** Its range covers the content alone: no quotes, no block header. */
export interface YamlScalar extends Location {
  readonly kind: "scalar";
  /** The text as typed, so `007` and `no` stay so. A `|` or `>` block has lost its final line break. */
  readonly value: string;
  readonly style: ScalarStyle;
  /** The spaces that open each line of a block. */
  readonly indent: number;
  /** Inside `[ ]` or `{ }`, where plain text cannot hold brackets or commas. */
  readonly inFlow: boolean;
  /** An `&anchor` in front of it that no alias uses. */
  unusedAnchor?: Location;
  /** It could not be read, which has been reported, and `value` only stands in for it. */
  readonly isMasked?: boolean;
  /** Where the text was written as a list of lines: its items. */
  readonly lines?: readonly YamlScalar[];
}

export interface YamlList extends Location {
  readonly kind: "list";
  readonly isFlow: boolean;
  readonly items: YamlNode[];
}

export interface YamlEntry {
  readonly key: YamlScalar;
  readonly value: YamlNode;
}

export interface YamlMapping extends Location {
  readonly kind: "mapping";
  readonly isFlow: boolean;
  /** With merge keys already applied. */
  readonly entries: Map<string, YamlEntry>;
}

export type YamlNode = YamlScalar | YamlList | YamlMapping;

export function entriesOf(node: YamlNode | undefined): YamlEntry[] {
  return node?.kind === "mapping" ? [...node.entries.values()] : [];
}

export function child(node: YamlNode | undefined, key: string): YamlNode | undefined {
  return node?.kind === "mapping" ? node.entries.get(key)?.value : undefined;
}

export function hasAnyKey(node: YamlNode, keys: ReadonlySet<string>): boolean {
  if (node.kind === "mapping") for (const key of node.entries.keys()) if (keys.has(key)) return true;
  return false;
}

export function scalarAt(node: YamlNode | undefined, key: string): YamlScalar | undefined {
  const value = child(node, key);
  return value?.kind === "scalar" ? value : undefined;
}

const joinedByList = new WeakMap<YamlList, YamlScalar>();

/** Text that may be written as a list of lines. One list always gives the same scalar. */
export function linesAt(node: YamlNode | undefined, key: string): YamlScalar | undefined {
  const list = child(node, key);
  if (list?.kind !== "list") return scalarAt(node, key);
  let joined = joinedByList.get(list);
  if (!joined) {
    const { file, start, end } = list;
    const lines = list.items.filter((item) => item.kind === "scalar");
    const value = lines.map((line) => line.value).join("\n");
    joined = { kind: "scalar", file, start, end, value, style: "literal", indent: 0, inFlow: false, lines };
    joinedByList.set(list, joined);
  }
  return joined;
}

/** A single value stands for a list of one. */
export function itemsOf(node: YamlNode | undefined): YamlNode[] {
  if (!node) return [];
  return node.kind === "list" ? node.items : [node];
}

export function scalarsAt(node: YamlNode | undefined, key: string): YamlScalar[] | undefined {
  const value = child(node, key);
  if (value?.kind === "scalar") return [value];
  return value && itemsOf(value).filter((item) => item.kind === "scalar");
}

export function textsAt(node: YamlNode | undefined, key: string): string[] | undefined {
  return scalarsAt(node, key)?.map((scalar) => scalar.value);
}

export function booleanAt(node: YamlNode | undefined, key: string): boolean | undefined {
  const scalar = scalarAt(node, key);
  return scalar && scalar.value.toLowerCase() === "true";
}

export function numberAt(node: YamlNode | undefined, key: string): number | undefined {
  const scalar = scalarAt(node, key);
  return scalar && Number(scalar.value);
}
