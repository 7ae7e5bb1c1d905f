// Asks the strategies that a user has set, which may be broken. A bundle that sets none carries none of this.
import { NO_FIXES } from "../model/atoms.js";
import type { Candidate, Met, StrategyList, TaggedAction } from "../model/internal.js";
import type { Atom, Strategy } from "../model/public.js";
import { isObject } from "../support/options.js";
import { hostOf } from "./ambient.js";
import { inPlaceAction, takeCheapest } from "./candidates.js";
import { warn } from "./log.js";
import { placeOf } from "./messages.js";

const reported = new WeakSet<Strategy>();

export const listOf = (strategies: readonly Strategy[]): StrategyList => ({
  all: [...strategies],
  gather,
  chooseInPlace,
  rejects,
});

function gather(this: StrategyList, fault: Met): Candidate[] {
  const candidates: Candidate[] = [];
  for (const strategy of this.all) {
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

function chooseInPlace(this: StrategyList, fault: Met): TaggedAction | undefined {
  return takeCheapest(this.gather(fault), fault, inPlaceAction)?.atoms[0].action;
}

function rejects({ fix, strategy }: Candidate, original: Met, next: Met): boolean {
  try {
    return !!fix.validate && !fix.validate(original, next);
  } catch (error) {
    reportBroken(strategy, next, error);
    return true;
  }
}

function reportBroken(strategy: Strategy, fault: Met, error: unknown): void {
  if (hostOf(fault.site) || reported.has(strategy)) return;
  reported.add(strategy);
  warn(`${placeOf(fault.site)} the strategy ${strategy.name} threw:`, error);
}
