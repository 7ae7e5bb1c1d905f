// Which values nobody means to show.

/** What a failed computation leaves in a string. */
export const FAILED_WORD = /NaN|undefined|Invalid [Dd]ate/g;

export const hasFailedWord = (value: unknown): boolean =>
  typeof value === "string" && value.search(FAILED_WORD) >= 0;

// Such words alone, with a currency, signs, digits and short units: "US$NaN", "NaN km/h", "NaN:NaN". More is prose.
const FAILED_TEXT =
  /^([A-Z]{1,3}[\p{Sc}\xa0])?\P{L}*((NaN( days)?|undefined|Invalid [Dd]ate)([ \xa0]?°?\p{L}{1,3}(\/\p{L})?(?!\p{L}))?\P{L}*)+$/u;

/**
 * Every string on a screen comes here. Nearly all are cleared by their first small letter and the letter after it,
 * which in a failed word are "aN", "un" or "nv". The numbers are in here, since bundlers make variables of outer ones.
 */
function isFailedText(text: string): boolean {
  const longest = 48;
  const smallA = 97;
  const smallZ = 122;
  for (let index = 0, { length } = text; index < length - 1 && length <= longest; index++) {
    const code = text.charCodeAt(index);
    if (code < smallA || code > smallZ) continue;
    const pair = (code << 8) | text.charCodeAt(index + 1);
    return (pair === 0x614e || pair === 0x756e || pair === 0x6e76) && FAILED_TEXT.test(text);
  }
  return false;
}

/** Undefined for what is no date. It runs no code of a subclass or a proxy. */
export function timeOf(value: unknown): number | undefined {
  try {
    return value instanceof Date ? Date.prototype.getTime.call(value) : undefined;
  } catch {
    return undefined;
  }
}

/** NaN, an infinity, an invalid date, or the text that one of them or `undefined` has left. */
export const isBadText = (value: unknown): boolean =>
  typeof value === "string"
    ? isFailedText(value)
    : typeof value === "number"
      ? value - value !== 0
      : Number.isNaN(timeOf(value));
