import { InputError, LIMITS, type SourceFile, startOf } from "@snipsmith/pack";
import { XMLParser } from "fast-xml-parser";

export interface XmlElement {
  readonly name: string;
  /** For a leaf that was named as one. */
  readonly text: string;
  /** Sublime Text reads only the first of several CDATA sections. */
  readonly isCutShort: boolean;
  readonly children: readonly XmlElement[];
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(x[0-9a-fA-F]{1,6}|\d{1,7}));/g,
    (written, name?: string, code?: string) => {
      const codePoint = Number(code?.replace("x", "0x"));
      return name ? (ENTITIES[name] ?? written) : codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : written;
    },
  );
}

function leaf(name: string, raw: string): XmlElement {
  const open = raw.indexOf("<![CDATA[");
  if (open < 0)
    return { name, text: decodeEntities(raw.replace(/<!--.*?(?:-->|$)/gs, "")), isCutShort: false, children: [] };
  const close = raw.indexOf("]]>", open);
  return { name, text: raw.slice(open + 9, close), isCutShort: raw.includes("<![CDATA[", close), children: [] };
}

function toElements(nodes: unknown, leaves: readonly string[]): XmlElement[] {
  return (Array.isArray(nodes) ? nodes : []).flatMap((node: object) =>
    Object.entries(node).flatMap(([name, content]: [string, unknown]): XmlElement[] => {
      if (name === "#text")
        return typeof content === "string" ? [{ name, text: content, isCutShort: false, children: [] }] : [];
      const children = toElements(content, leaves);
      const raw = children.map(({ text }) => text).join("");
      if (leaves.includes(name) || name === "#comment") return [leaf(name, raw)];
      return [{ name, text: "", isCutShort: false, children: children.filter((each) => each.name !== "#text") }];
    }),
  );
}

/** Reads XML as laxly as Sublime Text does. The content of `leaves` is text, whatever markup it seems to hold. */
export function readXml(file: SourceFile, leaves: readonly string[]): XmlElement[] {
  const parser = new XMLParser({
    preserveOrder: true,
    stopNodes: leaves.map((name) => `*.${name}`),
    commentPropName: "#comment",
    parseTagValue: false,
    trimValues: false,
    processEntities: false,
    maxNestedTags: LIMITS.nesting,
  });
  try {
    return toElements(parser.parse(file.text.replace(/\r\n?/g, "\n")), leaves);
  } catch (error) {
    const cause = error instanceof Error ? error.message : "";
    if (/nested/i.test(cause)) {
      throw new InputError(
        "limit-exceeded",
        startOf(file),
        `XML nesting goes deeper than the limit of ${LIMITS.nesting} levels`,
        "close the tags",
      );
    }
    throw new InputError(
      "unreadable-file",
      startOf(file),
      `this is not XML: ${cause.slice(0, 100)}`,
      "mend it and import again",
    );
  }
}

export function xmlChild(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}
