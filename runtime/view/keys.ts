// Svelte throws for a list in which two rows have one key, as they do when the field that keys them is missing.
import { isMissing } from "../faults/missing-value/empties.js";
import { viewSiteAt } from "../sites/view-table.js";
import type { ViewSite, ViewTable } from "../sites/view-table.js";
import { standIn } from "./links.js";

/** The first row with no key, in the list that each site is going through. Intact data is never looked up. */
let firstRows: WeakMap<ViewSite, number> | undefined;

/** One row may have no key, as a new one often has. Each further one is a fault, and is keyed by its place. */
export function keyOfRow(key: unknown, row: number, table: ViewTable, index: number): unknown {
  if (row === 0) firstRows?.delete(viewSiteAt(table, index));
  if (!isMissing(key)) return key;
  const site = viewSiteAt(table, index);
  const first = (firstRows ??= new WeakMap()).get(site) ?? row;
  firstRows.set(site, first);
  return first === row || standIn(key, table, index) === key ? key : `\0${row}`;
}
