import { NO_FIXES, swapping } from "../../model/atoms.js";
import type { Site, Strategy } from "../../model/public.js";

/** In a loop, a spread or a pattern it has neither a `property` nor a `method`. */
export interface MissingValueFault {
  readonly kind: "missing-value";
  readonly site: Site;
  readonly value: null | undefined;
  /** What was read from it. */
  readonly property?: string | symbol;
  /** What was called on it. */
  readonly method?: string | symbol;
  /** For a `run` action alone, since a fix is chosen before the arguments are evaluated. */
  readonly args?: readonly unknown[];
}

declare module "../../model/public.js" {
  interface Faults {
    missingValue: MissingValueFault;
  }
  interface Actions {
    /** The missing value counts as the empty one that its use implies. */
    empty: { readonly empty: true };
  }
}

/** In wide code, `null` and `undefined` stand for an empty list, text or object. */
export function emptyValue(): Strategy {
  return {
    name: "emptyValue",
    candidates: (fault) => (fault.kind === "missing-value" ? [swapping(fault, { empty: true })] : NO_FIXES),
  };
}
