// Applies the atoms that address statements and throwing calls, as compiled code reaches them.
import { resultOf } from "../model/actions.js";
import { inPlaceAction } from "../repair/candidates.js";
import { report } from "../repair/log.js";
import { settings } from "../repair/settings.js";
import { siteAt } from "../sites/table.js";
import type { Table } from "../sites/table.js";
import type { Account } from "./account.js";
import { isUsable } from "./attempts.js";
import { noteThrower } from "./rerun.js";
import { findSaved } from "./saved.js";
import { guards, isSuspension, thrownFault } from "./thrown.js";

/** Runs what was added before a statement, and sets `skip`. True if the function is to return `result`. */
export function enterStatement(account: Account, table: Table, index: number): boolean {
  const site = siteAt(table, index);
  let skip = false;
  for (const { fault, current } of account.attempts) {
    for (const { type, site: addressed, action } of current?.atoms ?? []) {
      if (addressed !== site) continue;
      if (action?.type === "result") {
        account.result = action.value;
        return true;
      }
      if (action?.type === "run") action.value(fault);
      // A lambda has compiled any source text into its body already.
      if (type !== "add" && action?.type !== "source") skip = true;
    }
  }
  account.skip = skip;
  return false;
}

/** What a call that threw yields under the call's fixes. Rethrows if none of them guards it. */
export function recoverCall(
  account: Account | false | undefined,
  error: unknown,
  table: Table,
  index: number,
): unknown {
  if (isSuspension(error)) throw error;
  const site = siteAt(table, index);
  for (const { fault, current } of account ? account.attempts : []) {
    if (fault.kind !== "thrown" || fault.site !== site) continue;
    const action = current?.atoms.find((atom) => atom.site === site)?.action;
    if (action && guards(action, error)) return resultOf(action, { ...fault, error });
  }
  // A guard that has proved itself applies here, with no further run, if nothing else can catch the error first.
  if (site.saved && site.statement && !site.caught && !settings.observe) {
    const fault = thrownFault(site, site.statement, error);
    const saved = findSaved(fault, isUsable);
    const action = saved && inPlaceAction(saved, fault);
    if (action) {
      report(fault, "repaired");
      return resultOf(action, fault);
    }
  }
  noteThrower(error, site);
  throw error;
}
