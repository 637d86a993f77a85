import { crc32 } from "node:zlib";
import type { OutputFile } from "@snipsmith/pack";
import { deflateSync } from "fflate";

// fflate's container stops at 65,535 entries and stamps them in local time, so we write our own.

const UTF8_NAMES = 0x0800;
const FIRST_OF_JANUARY_1980 = 0x21;
const [STORED, DEFLATED] = [0, 8];
/** Setting up the deflater costs the same for any entry, and below this size it saves less than the entry's headers take. */
const SMALLEST_DEFLATED = 512;
const MAX_PLAIN_ENTRIES = 0xfffe;
const LOCAL_HEADER = 30;

/** The same files give the same bytes, on any machine and at any time: hence fflate, as zlib differs between builds of Node. */
export function zip(files: readonly OutputFile[]): Uint8Array {
  const room = files.reduce(
    (size, { path, content }) => size + 76 + 2 * Buffer.byteLength(path) + Buffer.byteLength(content),
    98,
  );
  const output = Buffer.alloc(room);
  const view = new DataView(output.buffer, output.byteOffset);
  let at = 0;
  const put = (width: 2 | 4 | 8, ...values: number[]): void => {
    for (const value of values) {
      if (width === 2) view.setUint16(at, value, true);
      else if (width === 4) view.setUint32(at, value, true);
      else view.setBigUint64(at, BigInt(value), true);
      at += width;
    }
  };

  // Each entry goes straight to its place, and is replaced there if it deflates: a pack has thousands of small ones.
  const entries = files.map(({ path, content }) => {
    const offset = at;
    const nameLength = output.write(path, offset + LOCAL_HEADER);
    const start = offset + LOCAL_HEADER + nameLength;
    if (typeof content !== "string") output.set(content, start);
    const size = typeof content === "string" ? output.write(content, start) : content.length;
    const plain = new Uint8Array(output.buffer, output.byteOffset + start, size);
    const checksum = crc32(plain);
    const deflated = size < SMALLEST_DEFLATED ? plain : deflateSync(plain, { level: 3 });
    const isDeflated = deflated.length < size;
    if (isDeflated) plain.set(deflated);
    const storedSize = Math.min(deflated.length, size);
    put(4, 0x04034b50);
    put(2, 20, UTF8_NAMES, isDeflated ? DEFLATED : STORED, 0, FIRST_OF_JANUARY_1980);
    put(4, checksum, storedSize, size);
    put(2, nameLength, 0);
    at = start + storedSize;
    return { offset, nameLength };
  });

  const directory = at;
  const repeat = (start: number, length: number): void => {
    output.copyWithin(at, start, start + length);
    at += length;
  };
  for (const { offset, nameLength } of entries) {
    put(4, 0x02014b50);
    put(2, 20);
    repeat(offset + 4, LOCAL_HEADER - 4);
    put(2, 0, 0, 0);
    put(4, 0, offset);
    repeat(offset + LOCAL_HEADER, nameLength);
  }
  const directoryEnd = at;
  if (entries.length > MAX_PLAIN_ENTRIES) {
    put(4, 0x06064b50, 44, 0);
    put(2, 45, 45);
    put(8, 0, entries.length, entries.length, directoryEnd - directory, directory);
    put(4, 0x07064b50, 0, directoryEnd, 0, 1);
  }
  const count = Math.min(entries.length, MAX_PLAIN_ENTRIES + 1);
  put(4, 0x06054b50, 0);
  put(2, count, count);
  put(4, directoryEnd - directory, directory);
  put(2, 0);
  return output.subarray(0, at);
}
