import {
  FORMS,
  LAST_DIGIT_BASE,
  LAST_DIGIT_CODE,
  LEADING_DIGIT_BASE,
  LEADING_DIGIT_CODE,
  MODES,
  TABLE_VERSION,
} from "../runtime/tooling/table.js";
import type { EncodedTable, SiteEntry, SiteLists } from "../runtime/tooling/table.js";

/** This list is kept whole, since its length is the number of sites. */
const COLUMNS = 2;

export function encodeTable(file: string, sourceHash: string, sites: readonly SiteEntry[]): EncodedTable {
  const lists = listSites(sites).map((numbers, index) =>
    encodeNumbers(index === COLUMNS ? numbers : withoutTrailingZeros(numbers)),
  );
  return [TABLE_VERSION, file, sourceHash, ...(lists as SiteLists<string>), ...functionNamesOf(sites)];
}

/** One list for each field, because like numbers side by side compress best. */
export function listSites(sites: readonly SiteEntry[]): SiteLists<number[]> {
  return [
    sites.map(
      ({ form, mode, caught, nth }) =>
        (FORMS.indexOf(form) % 16) + 16 * (MODES.indexOf(mode) + 4 * (+caught + 2 * nth)),
    ),
    sites.map(({ line }, index) => stepOf(line - (index > 0 ? sites[index - 1].line : 0))),
    sites.map(({ column }) => column),
    sites.map(({ given }) => given + 1),
    sites.map(({ parent }, index) => (parent === undefined ? 0 : index - parent)),
    sites.map((site, index) => +changesFunction(site, index, sites)),
    sites.map(
      ({ expects = 0, checksResult = false, form, oddWord = 0 }) =>
        expects + 4 * (+checksResult + 2 * (FORMS.indexOf(form) >> 4) + 4 * oddWord),
    ),
    sites.map(({ next }, index) => (next === undefined ? 0 : stepOf(next - index))),
  ];
}

type Named = Pick<SiteEntry, "function">;

/** A name for each change of function, and the empty one for none. Repeats compress better than indexes would. */
export function functionNamesOf(sites: readonly Named[]): string[] {
  return sites.filter(changesFunction).map((site) => site.function ?? "");
}

function changesFunction(site: Named, index: number, sites: readonly Named[]): boolean {
  return site.function !== (index > 0 ? sites[index - 1].function : undefined);
}

export const stepOf = (difference: number): number => (difference < 0 ? -2 * difference - 1 : 2 * difference);

function withoutTrailingZeros(numbers: number[]): number[] {
  return numbers.slice(0, numbers.findLastIndex((number) => number !== 0) + 1);
}

export function encodeNumbers(numbers: number[]): string {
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
