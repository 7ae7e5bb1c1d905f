import type { LoadedSite } from "../model/internal.js";
import { decodeNumbers, signed } from "./numbers.js";
import { FURTHER_OUT, MARK_COUNT, NEXT_FUNCTION, VIEW_FORMS } from "./view-format.js";
import type { EncodedViewTable, ViewForm } from "./view-format.js";

/** It has none of the fields that only the engine and the kinds of other modes read. */
export interface ViewSite extends LoadedSite {
  readonly form: ViewForm;
  readonly isAlwaysSoft: boolean;
  readonly all: readonly ViewSite[];
}

/** As a file's other table, it is a hoisted function that is decoded on first use. */
export type ViewTable = (() => EncodedViewTable) & { sites?: ViewSite[] };

export const viewSiteAt = (table: ViewTable, index: number): ViewSite =>
  (table.sites ??= decode(table()))[index];

function decode([, file, sourceHash, text, ...names]: EncodedViewTable): ViewSite[] {
  const numbers = decodeNumbers(text).reverse();
  const all: ViewSite[] = [];
  // Each site starts as a copy of the one before it.
  let site = {
    mode: "view",
    file,
    line: 0,
    unit: { file, sourceHash },
    all,
    isAlwaysSoft: true,
  } as unknown as ViewSite;
  let further = 0;
  while (numbers.length > 0) {
    const number = numbers.pop()!;
    if (number < MARK_COUNT) {
      if (number === FURTHER_OUT) further++;
      else
        site = {
          ...site,
          ...(number === NEXT_FUNCTION ? { function: names.shift() } : { isAlwaysSoft: !site.isAlwaysSoft }),
        };
      continue;
    }
    const head = number - MARK_COUNT;
    const form = VIEW_FORMS[(head / 6) | 0];
    const type = form.split(" ").pop() as ViewSite["type"];
    const sharesPlace = head % 6 > 2;
    site = {
      ...site,
      ...(!sharesPlace && { column: numbers.pop()!, line: site.line + signed(numbers.pop()) }),
      form,
      type,
      nth: further + (sharesPlace && type === site.type ? site.nth + 1 : 0),
      next: all.length + (head % 3 > 1 ? -numbers.pop()! : head % 3),
    };
    further = 0;
    all.push(site);
  }
  return all;
}
