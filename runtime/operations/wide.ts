// The slow paths that only wide code has.
import { standIn } from "../faults/missing-value/stand-in.js";
import { makeFinite } from "../faults/not-finite/kind.js";
import { isSoft } from "../repair/ambient.js";
import { withResolver } from "../repair/resolve.js";
import { siteAt } from "../sites/table.js";
import type { Table } from "../sites/table.js";
import { dispatchAt } from "./calls.js";

export function replaceMissing(table: Table, value: null | undefined, index: number): unknown {
  const first = siteAt(table, index);
  if (!isSoft(first)) return value;
  return withResolver(first, (resolve) =>
    standIn(first, value, {
      resolve,
      dispatch: (site, callee, receiver, key) =>
        dispatchAt(site, callee, receiver, key, (_, task) => task(resolve)),
    }),
  );
}

export function replaceNotFinite(
  table: Table,
  result: number,
  args: readonly unknown[],
  method: string | undefined,
  index: number,
): unknown {
  return makeFinite(siteAt(table, index), result, args, method);
}
