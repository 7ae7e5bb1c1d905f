// Chooses, validates and advances the fixes of one call.
import { gatherCandidates, inPlaceAction, reportBroken, swapsFault, takeCheapest } from "../candidates.js";
import { recordOf } from "../log.js";
import { describeFault, placeOf, withFault } from "../messages.js";
import { settingsFor } from "../settings.js";
import { missingMethodError } from "../sites/dispatch.js";
import type { LoadedSite } from "../sites/table.js";
import type { Atom, Fault, Fix } from "../types.js";
import type { Account, Attempt } from "./account.js";
import { guards } from "./guards.js";
import { findSaved } from "./saved.js";
import { isSameFault, methodOf } from "./signature.js";

/** Whether a fault can end this run of the body, so that another can start. */
export function canRestart(fault: Fault): boolean {
  const { statement, caught } = fault.site as LoadedSite;
  return fault.kind === "thrown" || (statement !== undefined && !caught);
}

export function isUsable(fix: Fix, fault: Fault): boolean {
  if (fault.kind !== "thrown" && inPlaceAction(fix, fault)) return true;
  return canRestart(fault) && fix.atoms.length > 0 && fix.atoms.every((atom) => canApply(atom, fault));
}

function canApply(atom: Atom, fault: Fault): boolean {
  const site = atom.site as LoadedSite;
  if (site.type !== "statement") {
    return swapsFault(atom, fault) && (fault.kind !== "thrown" || guards(atom.action!, fault.error));
  }
  if (site.root !== (fault.site as LoadedSite).root) return false;
  if (atom.type !== "add" && site.form === "fixed statement") return false;
  const { action } = atom;
  return !action || "result" in action || "run" in action || ("source" in action && !!site.unit.host);
}

/** Starts on a fault that is new to this call. Undefined if it is one more than the call may meet. */
export function beginAttempt(account: Account, fault: Fault): Attempt | undefined {
  const attempt: Attempt = {
    fault,
    current: findSaved(fault, isUsable),
    remaining: undefined,
    applied: true,
  };
  if (!attempt.current) {
    const { counted } = account;
    if (!counted.some((known) => known.kind === fault.kind && methodOf(known) === methodOf(fault))) {
      if (counted.push(fault) > settingsFor(fault.site).maxAttempts) return undefined;
    }
    advance(attempt);
  }
  account.attempts.push(attempt);
  return attempt;
}

/** Moves on to the next candidate, and says whether there is one. */
export function advance(attempt: Attempt): boolean {
  attempt.remaining ??= gatherCandidates(attempt.fault);
  attempt.current = takeCheapest(attempt.remaining, attempt.fault, isUsable);
  return attempt.current !== undefined;
}

/** The latest attempt, if its fix's `validate` takes `next` for the fault that it was meant to repair. */
export function attemptRejectedBy(account: Account, next: Fault): Attempt | undefined {
  const { attempts } = account;
  // Reading index -1 would take the engine off its fast path.
  const latest = attempts.length > 0 ? attempts[attempts.length - 1] : undefined;
  if (!latest?.current || !latest.applied) return undefined;
  const { fix, strategy } = latest.current;
  try {
    return !fix.validate || fix.validate(latest.fault, next) ? undefined : latest;
  } catch (error) {
    reportBroken(strategy, next, error);
    return latest;
  }
}

/** Charges one more run of the body to a fault, if it has any left. */
export function chargeRun(account: Account, fault: Fault): boolean {
  const { runs } = (account.history ??= { thrown: [], runs: [] });
  if (runs.filter((known) => isSameFault(known, fault)).length >= settingsFor(fault.site).maxAttempts)
    return false;
  runs.push(fault);
  return true;
}

/** The error of a call that has met too many faults. */
export function errorForFirstFault({ counted: [first] }: Account): unknown {
  if (first.kind === "thrown") return first.error;
  if (first.kind === "missing-method") return missingMethodError(first);
  const record = recordOf(first, "unrepaired");
  const message = `${placeOf(record)} ${describeFault(first, record)}, and the call met too many faults`;
  return withFault(first.kind === "zero-division" ? new RangeError(message) : new TypeError(message), record);
}
