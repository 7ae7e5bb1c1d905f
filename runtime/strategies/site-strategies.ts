// The strategies that repair a fault where it is, in every mode.
import { swap } from "../atoms.js";
import { cachedSearch } from "../binding/cache.js";
import { isLocal } from "../host.js";
import type { LoadedSite } from "../sites/table.js";
import type { Action, Fault, Fix, Strategy } from "../types.js";

export const NO_FIXES: readonly Fix[] = [];

export const swapping = (fault: Fault, action: Action, cost = 1): Fix => ({
  atoms: [swap(fault.site, action)],
  cost,
});

export function replacingQuotient(result: unknown): Strategy {
  return {
    name: "zeroDivision",
    candidates: (fault) => (fault.kind === "zero-division" ? [swapping(fault, { result })] : NO_FIXES),
  };
}

export function supplyingOperand(operand: unknown): Strategy {
  return {
    name: "undefinedOperand",
    candidates: (fault) => (fault.kind === "undefined-operand" ? [swapping(fault, { operand })] : NO_FIXES),
  };
}

/** A missing method binds to the nearest one on a context, and elsewhere to the one it evidently misspells. */
export function nearestMethod(): Strategy {
  return {
    name: "nearestMethod",
    candidates(fault) {
      if (fault.kind !== "missing-method" || (fault.computed && !fault.context)) return NO_FIXES;
      const site = fault.site as LoadedSite;
      const matches = cachedSearch(fault);
      // On a context nearly every method is a candidate, and making their fixes is most of a repair's time.
      if (site.bindings?.matches !== matches) {
        const fixes = matches.map(({ name, distance }) => swapping(fault, { method: name }, distance || 1));
        site.bindings = { matches, fixes };
      }
      return site.bindings.fixes;
    },
  };
}

export function fittingArguments(pad: unknown): Strategy {
  return {
    name: "fitArguments",
    candidates(fault) {
      if (fault.kind !== "wrong-arity") return NO_FIXES;
      const { site, args, expected } = fault;
      const yieldsZero = isLocal(site) && args.length === 0;
      return [
        swapping(fault, yieldsZero ? { result: 0 } : { fit: { min: expected.min, max: expected.max, pad } }),
      ];
    },
  };
}
