// Users write an action as a plain object with no tag. This is the one place that looks at which key it has.
import type { Kind, LoadedSite, Met, TaggedAction, TaggedAtom } from "./internal.js";
import type { Action, Atom } from "./public.js";

export function tagAtom({ type, site, action }: Atom, kind: Kind): TaggedAtom {
  // A strategy can have a site only from a fault, and so from a table.
  return { type, site: site as LoadedSite, action: action && tagAction(action, kind) };
}

function tagAction(action: Action, { ownAction }: Kind): TaggedAction {
  if (ownAction && ownAction in action) return { type: "own", value: action[ownAction as keyof Action] };
  if ("run" in action) return { type: "run", value: (fault) => action.run(fault) };
  if ("result" in action) return { type: "result", value: action.result, only: action.only };
  return "source" in action ? { type: "source", value: action.source } : { type: "foreign" };
}

/** Whether an action does a site's work in its place, which suits any kind of fault. */
export const replacesWork = ({ type }: TaggedAction): boolean => type === "result" || type === "run";

/** What a site yields under such an action. */
export function resultOf(action: TaggedAction, fault: Met): unknown {
  return action.type === "run" ? action.value(fault) : action.value;
}
