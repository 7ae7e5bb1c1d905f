import {
  FURTHER_OUT,
  MARK_COUNT,
  NEXT_FUNCTION,
  OTHER_SOFTNESS,
  VIEW_FORMS,
  VIEW_HASH_LENGTH,
  VIEW_TABLE_VERSION,
} from "../../runtime/tooling/table.js";
import type { EncodedViewTable, ViewSiteEntry } from "../../runtime/tooling/table.js";
import { encodeNumbers, functionNamesOf, stepOf } from "../encode-table.js";

export function encodeViewTable(
  file: string,
  sourceHash: string,
  sites: readonly ViewSiteEntry[],
): EncodedViewTable {
  const numbers = sites.flatMap((site, index) => numbersOf(site, index, sites[index - 1]));
  return [
    VIEW_TABLE_VERSION,
    file,
    sourceHash.slice(0, VIEW_HASH_LENGTH),
    encodeNumbers(numbers),
    ...functionNamesOf(sites),
  ];
}

const typeOf = ({ form }: ViewSiteEntry): string | undefined => form.split(" ").at(-1);

function numbersOf(site: ViewSiteEntry, index: number, previous: ViewSiteEntry | undefined): number[] {
  const { form, line, column, nth, next = index } = site;
  const leastNth = previous && typeOf(previous) === typeOf(site) ? previous.nth + 1 : 0;
  const sharesPlace = previous?.line === line && previous.column === column && nth >= leastNth;
  return [
    ...(site.function === previous?.function ? [] : [NEXT_FUNCTION]),
    ...(site.isAlwaysSoft === (previous?.isAlwaysSoft ?? true) ? [] : [OTHER_SOFTNESS]),
    ...Array<number>(sharesPlace ? nth - leastNth : nth).fill(FURTHER_OUT),
    MARK_COUNT + (next < index ? 2 : next - index) + 3 * (+sharesPlace + 2 * VIEW_FORMS.indexOf(form)),
    ...(sharesPlace ? [] : [column, stepOf(line - (previous?.line ?? 0))]),
    ...(next < index ? [index - next] : []),
  ];
}
