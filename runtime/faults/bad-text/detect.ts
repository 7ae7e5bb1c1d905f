// Which values nobody means to show.

const LONGEST_FAILED_TEXT = 48;
const CAPITAL_I = 73;
const CAPITAL_N = 78;
const SMALL_A = 97;
const SMALL_U = 117;

/** What a failed computation leaves in a string. */
export const FAILED_WORD = /NaN|undefined|Invalid [Dd]ate/g;

export const hasFailedWord = (value: unknown): boolean =>
  typeof value === "string" && value.search(FAILED_WORD) >= 0;

// Such words alone, with a currency, signs, digits and short units: "US$NaN", "NaN km/h", "NaN:NaN". More is prose.
const FAILED_TEXT =
  /^([A-Z]{1,3}[\p{Sc}\xa0])?\P{L}*((NaN( days)?|undefined|Invalid [Dd]ate)([ \xa0]?°?\p{L}{1,3}(\/\p{L})?(?!\p{L}))?\P{L}*)+$/u;

/** Every string on a screen comes here, and nearly all are cleared by their first small letter. */
function isFailedText(text: string): boolean {
  for (let index = 0; index < text.length && text.length <= LONGEST_FAILED_TEXT; index++) {
    const code = text.charCodeAt(index);
    if (code === CAPITAL_N || code === CAPITAL_I || code === SMALL_U) return FAILED_TEXT.test(text);
    if (code >= SMALL_A && code < 128) break;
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
