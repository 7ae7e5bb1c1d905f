// Chooses, validates and advances the fixes of one call.
import { replacesWork } from "../model/actions.js";
import type { Choice, Met, TaggedAtom } from "../model/internal.js";
import { gatherCandidates, inPlaceAction, swapsFault, takeCheapest } from "../repair/candidates.js";
import { recordOf } from "../repair/log.js";
import { describeFault, withFault } from "../repair/messages.js";
import { settingsFor } from "../repair/settings.js";
import type { Account, Attempt } from "./account.js";
import { findSaved, isSameFault, methodOf } from "./saved.js";
import { guards } from "./thrown.js";

/** Whether a fault can end this run of the body, so that another can start. */
export function canRestart(fault: Met): boolean {
  const { statement, caught } = fault.site;
  return fault.kind === "thrown" || (statement !== undefined && !caught);
}

export function isUsable(choice: Choice, fault: Met): boolean {
  if (fault.kind !== "thrown" && inPlaceAction(choice, fault)) return true;
  const { atoms } = choice;
  return canRestart(fault) && atoms.length > 0 && atoms.every((atom) => canApply(atom, fault));
}

function canApply(atom: TaggedAtom, fault: Met): boolean {
  const { type, site, action } = atom;
  if (site.type !== "statement") {
    return swapsFault(atom, fault) && (fault.kind !== "thrown" || guards(action!, fault.error));
  }
  if (site.root !== fault.site.root) return false;
  if (type !== "add" && site.form === "fixed statement") return false;
  return !action || replacesWork(action) || (action.type === "source" && !!site.unit.host);
}

/** Starts on a fault that is new to this call. Undefined if its fix is one more than the call may try. */
export function beginAttempt(account: Account, fault: Met): Attempt | undefined {
  const attempt: Attempt = {
    fault,
    current: findSaved(fault, isUsable),
    remaining: undefined,
    applied: true,
  };
  if (!attempt.current) {
    // What cannot be repaired is neither kept nor counted, so that it is not held against later faults.
    if (!advance(attempt)) return attempt;
    const { counted } = account;
    if (!counted.some((known) => known.rules === fault.rules && methodOf(known) === methodOf(fault))) {
      if (counted.push(fault) > settingsFor(fault.site).maxAttempts) return undefined;
    }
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
export function attemptRejectedBy(account: Account, next: Met): Attempt | undefined {
  const { attempts } = account;
  // Reading index -1 would take the engine off its fast path.
  const latest = attempts.length > 0 ? attempts[attempts.length - 1] : undefined;
  if (!latest?.current || !latest.applied) return undefined;
  const { fault, current } = latest;
  return settingsFor(fault.site).strategies?.rejects(current, fault, next) ? latest : undefined;
}

/** Charges one more run of the body to a fault, if it has any left. */
export function chargeRun(account: Account, fault: Met): boolean {
  if (account.isAlone) return false;
  const { runs } = (account.history ??= { thrown: [], runs: [] });
  if (runs.filter((known) => isSameFault(known, fault)).length >= settingsFor(fault.site).maxAttempts)
    return false;
  runs.push(fault);
  return true;
}

/** The error of a call that has met too many faults. */
export function errorForFirstFault({ counted: [first] }: Account): unknown {
  const { rules } = first;
  if (rules.errorFor) return rules.errorFor(first);
  const message = `${describeFault(first)}, and the call met too many faults`;
  return withFault(new (rules.errorType ?? TypeError)(message), recordOf(first, "unrepaired"));
}
