import { InputError } from "../diagnostic.ts";
import { type Encoding, type SourceFile, sourceFile } from "./source-file.ts";

const SAVE_AS_UTF8 = "save the file as UTF-8";

/** Decodes UTF-8 or UTF-16. A legacy code page cannot be told from the others, so it is refused. */
export function decodeSource(path: string, bytes: Uint8Array): SourceFile {
  const encoding = detectEncoding(path, bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    const hasByteOrderMark = text.startsWith("\ufeff");
    return { path, text: hasByteOrderMark ? text.slice(1) : text, encoding, hasByteOrderMark };
  } catch {
    const file = sourceFile(path, new TextDecoder(encoding).decode(bytes));
    const start = Math.max(0, file.text.indexOf("\ufffd"));
    const message =
      encoding === "utf-8"
        ? "this is not UTF-8: the file looks saved in a legacy code page such as Windows-1252"
        : "this is not valid UTF-16: the file is cut short or is not text";
    throw new InputError("unreadable-file", { file, start, end: start + 1 }, message, SAVE_AS_UTF8);
  }
}

function detectEncoding(path: string, [first, second, third, fourth]: Uint8Array): Encoding {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new InputError("unreadable-file", path, "the file is UTF-32 or is not text", SAVE_AS_UTF8);
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

/** The bytes of a file in the encoding that it was read in. */
export function encodeSource({ text, encoding, hasByteOrderMark }: SourceFile): Uint8Array {
  const marked = hasByteOrderMark ? `\ufeff${text}` : text;
  if (encoding === "utf-8") return new TextEncoder().encode(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let at = 0; at < marked.length; at++) view.setUint16(at * 2, marked.charCodeAt(at), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}
