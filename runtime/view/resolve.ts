// Answers for view code's faults, which have no host, no account and no saved fixes.
import { tagAtom } from "../model/actions.js";
import type { Met, TaggedAction } from "../model/internal.js";
import { conclude } from "../repair/resolve.js";
import { settings } from "../repair/settings.js";
import { note } from "./state.js";

export function resolveInRender(fault: Met): TaggedAction | undefined {
  note({ hasFault: true });
  return conclude(fault, settings.observe ? undefined : choose(fault));
}

/** Each default strategy here has one fix, which always fits. So a bundle carries no search among fixes. */
function choose(fault: Met): TaggedAction | undefined {
  if (settings.strategies) return settings.strategies.chooseInPlace(fault);
  const [fix] = fault.rules.defaultStrategy.candidates(fault);
  return tagAtom(fix.atoms[0], fault.rules).action;
}
