// Asks the strategies for fixes, and chooses among them.
import { replacesWork, tagAtom } from "../model/actions.js";
import { NO_FIXES } from "../model/atoms.js";
import type { Candidate, Choice, Met, TaggedAction, TaggedAtom } from "../model/internal.js";
import type { Fix } from "../model/public.js";
import { settingsFor } from "./settings.js";

export type ChoiceTest = (choice: Choice, fault: Met) => unknown;

/** A default strategy's fixes each swap the faulting site, and nothing else. */
function defaultFixes(fault: Met): Iterable<Fix> {
  try {
    return fault.rules.defaultStrategy.candidates(fault);
  } catch {
    // A proxy refused to be looked at.
    return NO_FIXES;
  }
}

/** The result is in the strategies' order: `takeCheapest` orders it by cost. */
export function gatherCandidates(fault: Met): Candidate[] {
  const strategy = fault.rules.defaultStrategy;
  return (
    settingsFor(fault.site).strategies?.gather(fault) ??
    (defaultFixes(fault) as Fix[]).map((fix) => ({ fix, strategy }))
  );
}

/** Removes and returns the cheapest candidate that is usable. Most faults need only one, so nothing is sorted. */
export function takeCheapest(candidates: Candidate[], fault: Met, isUsable: ChoiceTest): Choice | undefined {
  while (candidates.length > 0) {
    let best = 0;
    for (let index = 1; index < candidates.length; index++) {
      if (candidates[index].fix.cost < candidates[best].fix.cost) best = index;
    }
    const { fix, strategy } = candidates[best];
    // `splice` would take as long as all the rest of a repair.
    while (++best < candidates.length) candidates[best - 1] = candidates[best];
    candidates.pop();
    const choice = { fix, strategy, atoms: fix.atoms.map((atom) => tagAtom(atom, fault.rules)), seen: 0 };
    if (isUsable(choice, fault)) return choice;
  }
  return undefined;
}

/** The action of the cheapest fix that can be applied where the fault is. The defaults need no list of candidates. */
export function chooseInPlace(fault: Met): TaggedAction | undefined {
  const { strategies } = settingsFor(fault.site);
  if (strategies) return strategies.chooseInPlace(fault);
  let least = Infinity;
  let chosen: TaggedAction | undefined;
  for (const { atoms, cost } of defaultFixes(fault)) {
    const action = cost < least && tagAtom(atoms[0], fault.rules).action;
    if (action && fits(action, fault)) {
      least = cost;
      chosen = action;
    }
  }
  return chosen;
}

/** The action of a fix that only swaps the faulting site. */
export function inPlaceAction({ atoms }: Choice, fault: Met): TaggedAction | undefined {
  return atoms.length === 1 && swapsFault(atoms[0], fault) ? atoms[0].action : undefined;
}

export function swapsFault({ type, site, action }: TaggedAtom, fault: Met): boolean {
  if (type !== "swap" || site !== fault.site || !action) return false;
  return action.type === "own" ? fits(action, fault) : replacesWork(action);
}

const fits = ({ type, value }: TaggedAction, fault: Met): boolean =>
  type !== "own" || (fault.rules.fits?.(value, fault) ?? true);
