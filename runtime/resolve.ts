import { gatherCandidates, inPlaceAction, takeCheapest } from "./candidates.js";
import { isLocal, isSoft } from "./host.js";
import { report } from "./log.js";
import { settings } from "./settings.js";
import type { LoadedSite } from "./sites/table.js";
import type { Action, Fault } from "./types.js";

/** Reports a fault and says what its site does about it. No action means the plain JavaScript course. */
export type Resolver = (fault: Fault) => Action | undefined;

type Task = (resolve: Resolver) => unknown;

/** Where a Global site's faulting path waits for its call's account: see engine/handover.ts. */
export const waiting: { task?: Task } = {};

/** Runs a site's faulting path, or else leaves it waiting. A lambda knows its own account. */
export function withResolver(site: LoadedSite, task: Task): unknown {
  const resolve = isLocal(site) ? resolveLocally : site.unit.host?.resolve;
  if (resolve) return task(resolve);
  waiting.task = task;
  return undefined;
}

function resolveLocally(fault: Fault): Action | undefined {
  // A call's arguments may have awaited past the end of a `protect` block.
  if (!isSoft(fault.site)) return undefined;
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
