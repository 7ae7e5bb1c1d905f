// Asks the strategies for fixes, and chooses among them.
import { replacesWork, tagAtom } from "../model/actions.js";
import type { Candidate, Choice, Met, TaggedAction, TaggedAtom } from "../model/internal.js";
import type { Fix } from "../model/public.js";
import { settingsFor } from "./settings.js";

export type ChoiceTest = (choice: Choice, fault: Met) => unknown;

/** The result is in the strategies' order: `takeCheapest` orders it by cost. */
export function gatherCandidates(fault: Met): Candidate[] {
  const { strategies } = settingsFor(fault.site);
  if (strategies) return strategies.gather(fault);
  const strategy = fault.rules.defaultStrategy;
  try {
    return (strategy.candidates(fault) as readonly Fix[]).map((fix) => ({ fix, strategy }));
  } catch {
    // A proxy refused to be looked at.
    return [];
  }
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

/** The action of the cheapest fix that can be applied where the fault is. */
export function chooseInPlace(fault: Met): TaggedAction | undefined {
  return takeCheapest(gatherCandidates(fault), fault, inPlaceAction)?.atoms[0].action;
}

/** The action of a fix that only swaps the faulting site. */
export function inPlaceAction({ atoms }: Choice, fault: Met): TaggedAction | undefined {
  return atoms.length === 1 && swapsFault(atoms[0], fault) ? atoms[0].action : undefined;
}

export function swapsFault({ type, site, action }: TaggedAtom, fault: Met): boolean {
  if (type !== "swap" || site !== fault.site || !action) return false;
  return action.type === "own" ? (fault.rules.fits?.(action.value, fault) ?? true) : replacesWork(action);
}
