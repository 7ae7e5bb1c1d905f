// The engine's answer to an exception that is about to leave a `rerun` function.
import type { LoadedSite, Met } from "../model/internal.js";
import { report } from "../repair/log.js";
import { decline } from "../repair/resolve.js";
import { settings } from "../repair/settings.js";
import { siteAt } from "../sites/table.js";
import type { Table } from "../sites/table.js";
import { isObject } from "../support/options.js";
import type { Account, Attempt } from "./account.js";
import { advance, attemptRejectedBy, beginAttempt, chargeRun } from "./attempts.js";
import { isSameFault } from "./saved.js";
import type { ThrownFault } from "./strategies.js";
import { isSuspension, thrownFault } from "./thrown.js";

/** The innermost call site that each exception has come out of. */
const throwers = new WeakMap<object, LoadedSite>();

export function noteThrower(error: unknown, site: LoadedSite): void {
  if (isObject(error) && throwers.get(error)?.root !== site.root) throwers.set(error, site);
}

/** Returns if the body is to run again. Otherwise throws what the caller should get. */
export function retry(account: Account, error: unknown, table: Table, statementIndex: number): void {
  const { state } = account;
  // Set first, so that nothing is saved if the stack overflows in here.
  account.state = "failed";
  if (state === "failed") throw error;
  if (state !== "restarting") {
    if (isSuspension(error)) {
      account.history?.thrown.forEach((earlier) => report(earlier, "repaired"));
      throw error;
    }
    const fault = faultFor(error, siteAt(table, statementIndex));
    const { thrown } = (account.history ??= { thrown: [], runs: [] });
    if (!thrown.some((known) => isSameFault(known, fault))) thrown.push(fault);
    if (settings.observe || !chooseNextRun(account, fault)) {
      thrown.forEach(decline);
      throw thrown[0].error;
    }
  }
  account.state = "open";
}

function faultFor(error: unknown, statement: LoadedSite): Met<ThrownFault> {
  const root = statement.root ?? statement;
  const thrower = throwers.get(error as object);
  throwers.delete(error as object);
  return thrownFault(thrower?.root === root ? thrower : statement, statement, error);
}

function chooseNextRun(account: Account, fault: Met): boolean {
  const { attempts } = account;
  const failed =
    attempts.find((known) => isSameFault(known.fault, fault)) ?? attemptRejectedBy(account, fault);
  if (failed) {
    attempts.length = attempts.indexOf(failed) + 1;
    if (advanceForRun(account, failed)) return true;
  } else {
    const attempt = beginAttempt(account, fault);
    if (!attempt) return false;
    if (!attempt.current) return backUp(account, fault);
    if (chargeRun(account, fault)) return true;
  }
  attempts.pop();
  return backUp(account, fault);
}

/** Undoes fixes, latest first, until one has another candidate. Saved fixes have proved themselves, and stay. */
function backUp(account: Account, { site }: Met): boolean {
  const { attempts } = account;
  if (account.hopelessAt === site) return false;
  for (; attempts.length > 0; attempts.pop()) {
    const latest = attempts[attempts.length - 1];
    if (latest.remaining && advanceForRun(account, latest)) return true;
  }
  return false;
}

function advanceForRun(account: Account, attempt: Attempt): boolean {
  attempt.applied = true;
  return advance(attempt) && chargeRun(account, attempt.fault);
}
