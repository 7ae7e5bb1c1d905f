// Finds who answers for a site's faults, and answers for Local code.
import type { LoadedSite, Met, Resolver, TaggedAction } from "../model/internal.js";
import { isLocal, isSoft } from "./ambient.js";
import { chooseInPlace } from "./candidates.js";
import { report } from "./log.js";
import { settings } from "./settings.js";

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

function resolveLocally(fault: Met): TaggedAction | undefined {
  // A call's arguments may have awaited past the end of a `protect` block.
  if (!isSoft(fault.site)) return undefined;
  return conclude(fault, settings.observe ? undefined : chooseInPlace(fault));
}

/** Reports what became of a fault, and passes on the action. */
export function conclude(fault: Met, action: TaggedAction | undefined): TaggedAction | undefined {
  report(fault, action ? "repaired" : declinedOutcome(), action);
  return action;
}

export const declinedOutcome = (): "observed" | "unrepaired" =>
  settings.observe ? "observed" : "unrepaired";

export function decline(fault: Met): undefined {
  report(fault, declinedOutcome());
}
