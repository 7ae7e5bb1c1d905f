// The slow paths that only wide code has.
import { isMissing } from "../faults/missing-value/empties.js";
import { standIn } from "../faults/missing-value/stand-in.js";
import type { Chain } from "../faults/missing-value/stand-in.js";
import { makeFinite } from "../faults/not-finite/kind.js";
import { wrongType } from "../faults/wrong-type/kind.js";
import { resultOf } from "../model/actions.js";
import type { LoadedSite, Resolver } from "../model/internal.js";
import { isSoft } from "../repair/ambient.js";
import { withResolver } from "../repair/resolve.js";
import { siteAt } from "../sites/table.js";
import type { Table } from "../sites/table.js";
import { dispatchAt } from "./calls.js";

/** `value` is missing, or else it is plain data that is used as a list and is none. */
export function replaceMissing(table: Table, value: unknown, index: number): unknown {
  const site = siteAt(table, index);
  if (!isSoft(site)) return value;
  return withResolver(site, (resolve) => {
    if (isMissing(value)) return standInAt(site, value, resolve);
    const fault = wrongType(site, value);
    const action = resolve(fault);
    return action ? (action.type === "own" ? [] : resultOf(action, fault)) : value;
  });
}

export function standInAt(
  site: LoadedSite,
  value: unknown,
  resolve: Resolver,
  first?: Chain["first"],
): unknown {
  return standIn(site, value, {
    resolve,
    first,
    dispatch: (link, callee, receiver, key) =>
      dispatchAt(link, callee, receiver, key, (_, task) => task(resolve)),
  });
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
