// An input as pieces of text, whether it is a file or standard input, compressed or not, UTF-8 or UTF-16.
import fs from "node:fs";
import { pipeline } from "node:stream";
import zlib from "node:zlib";

export const STANDARD_INPUT = "-";

type Bytes = AsyncIterable<Uint8Array>;

export async function* textOf(name: string): AsyncGenerator<string> {
  let [start, bytes] = await peek(name === STANDARD_INPUT ? process.stdin : fs.createReadStream(name));
  if (start[0] === 0x1f && start[1] === 0x8b) [start, bytes] = await peek(unzipped(bytes));
  // A log may hold any bytes between its records, so bad ones are no error.
  const decoder = new TextDecoder(encodingOf(start));
  for await (const piece of bytes) yield decoder.decode(piece, { stream: true });
  yield decoder.decode();
}

/** A log starts with an ASCII character, so UTF-16 shows in the first two bytes even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  // A log that was emptied while its writer had it open starts with zeros.
  if (first === 0 && second === 0) return "utf-8";
  return first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}

/** What an archive holds, up to where it was cut off. Its errors reach whoever reads it. */
const unzipped = (bytes: Bytes): Bytes =>
  pipeline(bytes, zlib.createGunzip({ finishFlush: zlib.constants.Z_SYNC_FLUSH }), () => {});

/** At least the first two bytes, if there are as many, and then all the bytes from the start. */
async function peek(bytes: Bytes): Promise<[Uint8Array, Bytes]> {
  const pieces = bytes[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < 2) {
    const { done, value } = await pieces.next();
    if (done) break;
    start = Buffer.concat([start, value]);
  }
  async function* all(): Bytes {
    yield start;
    yield* { [Symbol.asyncIterator]: () => pieces };
  }
  return [start, all()];
}
