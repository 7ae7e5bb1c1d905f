// Asks the strategies for fixes, and chooses among them.
import { replacesWork, tagAtom } from "../model/actions.js";
import { NO_FIXES } from "../model/atoms.js";
import type { Candidate, Choice, Met, TaggedAction, TaggedAtom } from "../model/internal.js";
import type { Atom, Strategy } from "../model/public.js";
import { isObject } from "../support/options.js";
import { hostOf } from "./ambient.js";
import { warn } from "./log.js";
import { placeOf } from "./messages.js";
import { settingsFor } from "./settings.js";

export type ChoiceTest = (choice: Choice, fault: Met) => unknown;

const reported = new WeakSet<Strategy>();

/** The result is in the strategies' order: `takeCheapest` orders it by cost. */
export function gatherCandidates(fault: Met): Candidate[] {
  const candidates: Candidate[] = [];
  const { strategies } = settingsFor(fault.site);
  for (const strategy of strategies ?? [fault.rules.defaultStrategy]) {
    const before = candidates.length;
    try {
      const fixes = strategy.candidates(fault) ?? NO_FIXES;
      if (fixes === NO_FIXES) continue;
      for (const fix of fixes) {
        // The default strategies need no check, and on a context they give a fix for each method.
        if (strategies && (typeof fix.cost !== "number" || !fix.atoms.every(isAtom)))
          throw new TypeError("a malformed fix");
        candidates.push({ fix, strategy });
      }
    } catch (error) {
      candidates.length = before;
      reportBroken(strategy, fault, error);
    }
  }
  return candidates;
}

const isAtom = (atom: Atom): boolean =>
  isObject(atom.site) && (atom.type === "remove" || isObject(atom.action));

export function reportBroken(strategy: Strategy, fault: Met, error: unknown): void {
  if (hostOf(fault.site) || reported.has(strategy)) return;
  reported.add(strategy);
  warn(`${placeOf(fault.site)} the strategy ${strategy.name} threw:`, error);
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
