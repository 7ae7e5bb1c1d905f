import { hostOf } from "./host.js";
import { warn } from "./log.js";
import { placeOf } from "./messages.js";
import { isObject } from "./options.js";
import { hasMethod } from "./reflection.js";
import { settingsFor } from "./settings.js";
import { NO_FIXES } from "./strategies/site-strategies.js";
import type { Action, Atom, Fault, Fix, Strategy } from "./types.js";

export interface Candidate {
  readonly fix: Fix;
  readonly strategy: Strategy;
}

const reported = new WeakSet<Strategy>();

/** Asks every strategy. The result is in the strategies' order: `takeCheapest` orders it by cost. */
export function gatherCandidates(fault: Fault): Candidate[] {
  const candidates: Candidate[] = [];
  for (const strategy of settingsFor(fault.site).strategies) {
    const before = candidates.length;
    try {
      const fixes = strategy.candidates(fault) ?? NO_FIXES;
      if (fixes === NO_FIXES) continue;
      for (const fix of fixes) {
        if (typeof fix.cost !== "number" || !fix.atoms.every(isAtom)) throw new TypeError("a malformed fix");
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

export function reportBroken(strategy: Strategy, fault: Fault, error: unknown): void {
  if (hostOf(fault.site) || reported.has(strategy)) return;
  reported.add(strategy);
  warn(`${placeOf(fault.site)} the strategy ${strategy.name} threw:`, error);
}

/** Removes and returns the cheapest candidate that is usable. Most faults need only one, so nothing is sorted. */
export function takeCheapest(
  candidates: Candidate[],
  fault: Fault,
  isUsable: (fix: Fix, fault: Fault) => unknown,
): Candidate | undefined {
  while (candidates.length > 0) {
    let best = 0;
    for (let index = 1; index < candidates.length; index++) {
      if (candidates[index].fix.cost < candidates[best].fix.cost) best = index;
    }
    const candidate = candidates[best];
    // `splice` would take as long as all the rest of a repair.
    while (++best < candidates.length) candidates[best - 1] = candidates[best];
    candidates.pop();
    if (isUsable(candidate.fix, fault)) return candidate;
  }
  return undefined;
}

/** The action of a fix that only swaps the faulting site, and so can be applied where the fault is. */
export function inPlaceAction({ atoms }: Fix, fault: Fault): Action | undefined {
  return atoms.length === 1 && swapsFault(atoms[0], fault) ? atoms[0].action : undefined;
}

export function swapsFault({ type, site, action }: Atom, fault: Fault): boolean {
  if (type !== "swap" || site !== fault.site) return false;
  if ("method" in action) {
    return (
      fault.kind === "missing-method" &&
      fault.receiver !== globalThis &&
      hasMethod(fault.receiver, action.method)
    );
  }
  if ("operand" in action) return fault.kind === "undefined-operand";
  if ("fit" in action) return fault.kind === "wrong-arity";
  return "result" in action || "run" in action;
}
