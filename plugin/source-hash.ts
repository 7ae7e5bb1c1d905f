import { BYTE_ORDER_MARK } from "./places.js";

/**
 * Tells whether a source is still the one that a repair was made for. A byte-order mark and the kind of line
 * ending move no site, and differ between checkouts, so they do not count. This is 64-bit FNV-1a over UTF-16
 * code units: it guards against accident, not forgery, and unlike `node:crypto` it runs wherever lambdas do.
 */
export function hashSource(source: string): string {
  let high = 0xcbf29ce4;
  let low = 0x84222325;
  for (let index = source.startsWith(BYTE_ORDER_MARK) ? 1 : 0; index < source.length; index++) {
    if (source[index] === "\r" && source[index + 1] === "\n") continue;
    low = (low ^ source.charCodeAt(index)) >>> 0;
    // Multiplies by the prime 2^40 + 0x1b3, in halves.
    const product = low * 0x1b3;
    high = (Math.imul(high, 0x1b3) + (low << 8) + Math.floor(product / 2 ** 32)) >>> 0;
    low = product >>> 0;
  }
  return [high, low].map((half) => half.toString(16).padStart(8, "0")).join("");
}
