// The engine's answer to a fault at a site: the call goes on from there whenever it can.
import type { Choice, Met, TaggedAction } from "../model/internal.js";
import { swapsFault } from "../repair/candidates.js";
import { report } from "../repair/log.js";
import { conclude, decline, resolveLocally } from "../repair/resolve.js";
import { settings } from "../repair/settings.js";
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
import { isSameFault, MOST_FIXES_AT_A_SITE, noteSeen } from "./saved.js";
import { seenIn } from "./seen.js";

/** Thrown to end a run of the body early. The function's own wrapper is the next to catch it. */
const RESTART = {};

/** `account` is false for a site that runs outside any call. */
export function resolveInCall(fault: Met, account: Account | false): TaggedAction | undefined {
  if (settings.observe || (fault.site.caught && fault.rules.yieldsToCatch?.(fault))) return decline(fault);
  if (!account || account.state === "closed" || account.state === "settling") return resolveAlone(fault);

  const known = knownAttempt(account, fault);
  if (!known && !hasRoomFor(account, fault)) return resolveLocally(fault);
  const attempt = known ?? newAttempt(account, fault);
  account.hopelessAt = !attempt.current && fault.rules.isHopeless?.(fault) ? fault.site : undefined;
  if (!attempt.current) return decline(fault);
  attempt.applied = true;
  noteSeen(attempt.current, seenIn(fault));
  const { atoms } = attempt.current;
  // A new attempt's fix has just been checked against this very fault.
  return conclude(fault, (known ? atoms.find((atom) => swapsFault(atom, fault)) : atoms[0])?.action);
}

/** Of a fix that is known to be usable. */
const staysInPlace = ({ atoms }: Choice, fault: Met): boolean =>
  atoms.length === 1 && atoms[0].site === fault.site;

/** An account takes no attempt whose fix could never be saved. */
const hasRoomFor = ({ state, attempts }: Account, { site }: Met): boolean =>
  state !== "failed" &&
  (attempts.length < MOST_FIXES_AT_A_SITE ||
    attempts.filter(({ fault }) => fault.site === site).length < MOST_FIXES_AT_A_SITE);

function resolveAlone(fault: Met): TaggedAction | undefined {
  const account = openAccount();
  account.isAlone = true;
  const action = resolveInCall(fault, account);
  closeAccount(account);
  return action;
}

/** The attempt that covers a fault which this call has met before. */
function knownAttempt(account: Account, fault: Met): Attempt | undefined {
  for (const attempt of account.attempts) {
    if (!isSameFault(attempt.fault, fault)) continue;
    const { current } = attempt;
    if (!current || current.atoms.some((atom) => swapsFault(atom, fault))) return attempt;
    if (!staysInPlace(current, fault)) {
      // The fix was to keep the call from reaching this fault, and has not.
      reject(account, attempt, fault);
      return attempt;
    }
  }
  return undefined;
}

function newAttempt(account: Account, fault: Met): Attempt {
  const rejected = attemptRejectedBy(account, fault);
  if (rejected) reject(account, rejected, fault);
  const attempt = beginAttempt(account, fault);
  if (!attempt) {
    account.state = "failed";
    decline(fault);
    throw errorForFirstFault(account);
  }
  if (attempt.current && !staysInPlace(attempt.current, fault)) {
    if (chargeRun(account, fault)) restart(account, fault);
    attempt.current = undefined;
  }
  return attempt;
}

/** Drops an attempt's fix for its next candidate, which under `rerun` is tried from the start. */
function reject(account: Account, attempt: Attempt, fault: Met): void {
  attempt.applied = false;
  if (!advance(attempt) || !canRestart(fault)) return;
  if (chargeRun(account, attempt.fault)) {
    account.attempts.length = account.attempts.indexOf(attempt) + 1;
    attempt.applied = true;
    restart(account, fault);
  }
  attempt.current = undefined;
}

function restart(account: Account, fault: Met): never {
  report(fault, "repaired");
  account.state = "restarting";
  throw RESTART;
}
