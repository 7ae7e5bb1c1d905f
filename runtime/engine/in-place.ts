// The engine's answer to a fault at a site: the call goes on from there whenever it can.
import { swapsFault } from "../candidates.js";
import { report } from "../log.js";
import { decline } from "../resolve.js";
import { settings } from "../settings.js";
import type { LoadedSite } from "../sites/table.js";
import type { Action, Fault, Fix } from "../types.js";
import { closeAccount, openAccount } from "./account.js";
import type { Account, Attempt } from "./account.js";
import {
  advance,
  attemptRejectedBy,
  beginAttempt,
  canRestart,
  chargeRun,
  errorForFirstFault,
} from "./attempts.js";
import { isSameFault } from "./signature.js";

/** Thrown to end a run of the body early. The function's own wrapper is the next to catch it. */
const RESTART = {};

/** `account` is false for a site that runs outside any call. */
export function resolveInCall(fault: Fault, account: Account | false): Action | undefined {
  if (settings.observe || isLeftToCatch(fault)) return decline(fault);
  if (!account || account.state === "closed" || account.state === "settling") return resolveAlone(fault);

  const known = knownAttempt(account, fault);
  const attempt = known ?? newAttempt(account, fault);
  if (!attempt.current) return decline(fault);
  attempt.applied = true;
  const { atoms } = attempt.current.fix;
  // A new attempt's fix has just been checked against this very fault.
  const action = (known ? atoms.find((atom) => swapsFault(atom, fault)) : atoms[0])?.action;
  report(fault, action ? "repaired" : "unrepaired", action);
  return action;
}

function isLeftToCatch(fault: Fault): boolean {
  if (!(fault.site as LoadedSite).caught) return false;
  return (
    fault.kind === "missing-method" || (fault.kind === "zero-division" && typeof fault.left === "bigint")
  );
}

/** Of a fix that is known to be usable. */
const staysInPlace = ({ atoms }: Fix, fault: Fault): boolean =>
  atoms.length === 1 && atoms[0].site === fault.site;

function resolveAlone(fault: Fault): Action | undefined {
  const account = openAccount();
  const action = resolveInCall(fault, account);
  closeAccount(account);
  return action;
}

/** The attempt that covers a fault which this call has met before. */
function knownAttempt(account: Account, fault: Fault): Attempt | undefined {
  const { attempts } = account;
  for (let index = 0; index < attempts.length; index++) {
    const attempt = attempts[index];
    if (!isSameFault(attempt.fault, fault)) continue;
    const { current } = attempt;
    if (current?.fix.atoms.some((atom) => swapsFault(atom, fault))) return attempt;
    if (current && !staysInPlace(current.fix, fault)) {
      // The fix was to keep the call from reaching this fault, and has not.
      reject(account, attempt, fault);
      return attempt;
    }
    // Another receiver may have the method that the first one lacked.
    if (
      !current &&
      (fault.kind !== "missing-method" || fault.receiver === (attempt.fault as typeof fault).receiver)
    ) {
      return attempt;
    }
    if (!current) attempts.splice(index--, 1);
  }
  return undefined;
}

function newAttempt(account: Account, fault: Fault): Attempt {
  const rejected = attemptRejectedBy(account, fault);
  if (rejected) reject(account, rejected, fault);
  const attempt = beginAttempt(account, fault);
  if (!attempt) {
    account.state = "failed";
    decline(fault);
    throw errorForFirstFault(account);
  }
  if (attempt.current && !staysInPlace(attempt.current.fix, fault)) {
    if (chargeRun(account, fault)) restart(account, fault);
    attempt.current = undefined;
  }
  return attempt;
}

/** Drops an attempt's fix for its next candidate, which under `rerun` is tried from the start. */
function reject(account: Account, attempt: Attempt, fault: Fault): void {
  attempt.applied = false;
  if (!advance(attempt) || !canRestart(fault)) return;
  if (chargeRun(account, attempt.fault)) {
    account.attempts.length = account.attempts.indexOf(attempt) + 1;
    attempt.applied = true;
    restart(account, fault);
  }
  attempt.current = undefined;
}

function restart(account: Account, fault: Fault): never {
  report(fault, "repaired");
  account.state = "restarting";
  throw RESTART;
}
