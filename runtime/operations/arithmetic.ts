// Any arithmetic site whose inline test could not rule out a fault.
import { lacksOperand, supplyOperand } from "../faults/undefined-operand/kind.js";
import { divide } from "../faults/zero-division/kind.js";
import type { LoadedSite, Resolver } from "../model/internal.js";
import { isSoft } from "../repair/ambient.js";
import { withResolver } from "../repair/resolve.js";
import { siteAt } from "../sites/table.js";
import type { Table } from "../sites/table.js";
import { plain } from "../support/operators.js";

export function operate(table: Table, left: unknown, right: unknown, index: number): unknown {
  const site = siteAt(table, index);
  if (!isSoft(site)) return plain(site.form, left, right);
  if (!lacksOperand(site, left, right)) return complete(site, left, right);
  return withResolver(site, (resolve) => supplyOperand(site, left, right, resolve, complete));
}

function complete(site: LoadedSite, left: unknown, right: unknown, resolve?: Resolver): unknown {
  const { form } = site;
  return form === "/" || form === "%" ? divide(site, form, left, right, resolve) : plain(form, left, right);
}
