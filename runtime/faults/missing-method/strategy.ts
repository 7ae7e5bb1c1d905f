import { NO_FIXES, swapping } from "../../model/atoms.js";
import type { Met } from "../../model/internal.js";
import type { Fix, Strategy } from "../../model/public.js";
import { cachedSearch } from "./cache.js";
import type { MissingMethodFault } from "./fault.js";

declare module "../../model/public.js" {
  interface Faults {
    missingMethod: MissingMethodFault;
  }
  interface Actions {
    /** This method of the receiver is called. */
    method: { readonly method: string };
  }
}

/** A missing method binds to the nearest one on a context, and elsewhere to the one it evidently misspells. */
export function nearestMethod(): Strategy {
  return {
    name: "nearestMethod",
    candidates: (fault) =>
      fault.kind === "missing-method" && (fault.context || !fault.computed)
        ? bindingsFor(fault as Met<MissingMethodFault>)
        : NO_FIXES,
  };
}

interface Bindings {
  readonly matches: object;
  readonly fixes: readonly Fix[];
}

/** On a context nearly every method is a candidate, and making their fixes is most of a repair's time. */
function bindingsFor(fault: Met<MissingMethodFault>): readonly Fix[] {
  const matches = cachedSearch(fault);
  const latest = fault.site.memo as Bindings | undefined;
  if (latest?.matches === matches) return latest.fixes;
  const fixes = matches.map(({ name, distance }) => swapping(fault, { method: name }, distance || 1));
  fault.site.memo = { matches, fixes };
  return fixes;
}
