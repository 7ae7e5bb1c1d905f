import {
  FORMS,
  LAST_DIGIT_BASE,
  LAST_DIGIT_CODE,
  LEADING_DIGIT_BASE,
  LEADING_DIGIT_CODE,
  MODES,
  TABLE_VERSION,
} from "../runtime/sites/format.js";
import type { EncodedTable, SiteEntry } from "../runtime/sites/format.js";

/** One list for each field, because like numbers side by side compress best. */
export function encodeTable(file: string, sourceHash: string, sites: readonly SiteEntry[]): EncodedTable {
  const list = (numberOf: (site: SiteEntry, index: number) => number): string =>
    encodeNumbers(withoutTrailingZeros(sites.map(numberOf)));
  return [
    TABLE_VERSION,
    file,
    sourceHash,
    list(
      ({ form, mode, caught, nth }) =>
        FORMS.indexOf(form) + 16 * (MODES.indexOf(mode) + 4 * (+caught + 2 * nth)),
    ),
    list(({ line }, index) => {
      const step = line - (sites[index - 1]?.line ?? 0);
      return step < 0 ? -2 * step - 1 : 2 * step;
    }),
    // Kept whole, since its length is the number of sites.
    encodeNumbers(sites.map(({ column }) => column)),
    list(({ given }) => given + 1),
    list(({ parent }, index) => (parent === undefined ? 0 : index - parent)),
  ];
}

function withoutTrailingZeros(numbers: number[]): number[] {
  return numbers.slice(0, numbers.findLastIndex((number) => number !== 0) + 1);
}

function encodeNumbers(numbers: number[]): string {
  return numbers.map(encodeNumber).join("");
}

function encodeNumber(number: number): string {
  let text = String.fromCharCode(LAST_DIGIT_CODE + (number % LAST_DIGIT_BASE));
  for (
    let rest = Math.floor(number / LAST_DIGIT_BASE);
    rest > 0;
    rest = Math.floor(rest / LEADING_DIGIT_BASE)
  ) {
    text = String.fromCharCode(LEADING_DIGIT_CODE + (rest % LEADING_DIGIT_BASE)) + text;
  }
  return text;
}
