import { gatherCandidates, inPlaceAction, takeCheapest } from "./candidates.js";
import { isLocal } from "./host.js";
import { report } from "./log.js";
import { settings } from "./settings.js";
import type { LoadedSite } from "./sites/table.js";
import type { Action, Fault } from "./types.js";

/** Reports a fault and says what its site does about it. No action means the plain JavaScript course. */
export type Resolver = (fault: Fault) => Action | undefined;

type Task = (resolve: Resolver) => unknown;

let suspended: Task | undefined;

/**
 * Runs a site's faulting path. A Global site needs its call's account, which compiled code opens only
 * when a helper returns nothing. So there the task waits for `resumeWith`, which is the very next step.
 * A lambda knows its own account.
 */
export function withResolver(site: LoadedSite, task: Task): unknown {
  const resolve = isLocal(site) ? resolveLocally : site.unit.host?.resolve;
  if (resolve) return task(resolve);
  suspended = task;
  return undefined;
}

export function resumeWith(resolve: Resolver): unknown {
  const task = suspended!;
  suspended = undefined;
  return task(resolve);
}

function resolveLocally(fault: Fault): Action | undefined {
  if (settings.observe) return decline(fault);
  const action = takeCheapest(gatherCandidates(fault), fault, inPlaceAction)?.fix.atoms[0].action;
  report(fault, action ? "repaired" : "unrepaired", action);
  return action;
}

export const declinedOutcome = (): "observed" | "unrepaired" =>
  settings.observe ? "observed" : "unrepaired";

export function decline(fault: Fault): undefined {
  report(fault, declinedOutcome());
}

/** The value that a site yields under an action that replaces the site's work. */
export function resultOf(action: Action, fault: Fault): unknown {
  return "run" in action ? action.run(fault) : (action as { result: unknown }).result;
}
