// Finds who answers for a site's faults, and answers for Local code.
import type { LoadedSite, Met, Resolver, TaggedAction } from "../model/internal.js";
import { isLocal, isSoft } from "./ambient.js";
import { chooseInPlace } from "./candidates.js";
import { report } from "./log.js";
import { settings } from "./settings.js";

type Task = (resolve: Resolver) => unknown;

/** What passes between the two steps of a Global site, and is empty at any other time: see engine/handover.ts. */
export const handover: {
  /** If the site has a fault: the rest of its work, which needs its call's account. */
  task?: Task;
  /** If it has none: its value, which may be anything. */
  value?: unknown;
} = {};

/**
 * Runs a site's faulting path. At a compiled Global site that has to wait, and the result is then `handover`
 * itself, which no program can have and which the caller must return as it is.
 */
export function withResolver(site: LoadedSite, task: Task): unknown {
  const resolve = isLocal(site) ? resolveLocally : site.unit.host?.resolve;
  if (resolve) return task(resolve);
  handover.task = task;
  return handover;
}

/** Takes the cheapest fix that can be applied in place, and keeps nothing. */
export function resolveLocally(fault: Met): TaggedAction | undefined {
  // A call's arguments may have awaited past the end of a `protect` block.
  if (!isSoft(fault.site)) return undefined;
  return conclude(fault, settings.observe ? undefined : chooseInPlace(fault));
}

/** Reports what became of a fault, and passes on the action. */
export function conclude(fault: Met, action?: TaggedAction): TaggedAction | undefined {
  report(fault, action ? "repaired" : declinedOutcome(), action);
  return action;
}

export const declinedOutcome = (): "observed" | "unrepaired" =>
  settings.observe ? "observed" : "unrepaired";

export const decline = (fault: Met): TaggedAction | undefined => conclude(fault);
