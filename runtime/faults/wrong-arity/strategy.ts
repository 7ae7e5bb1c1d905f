import { NO_FIXES, swapping } from "../../model/atoms.js";
import type { Arity, CallFault, Strategy } from "../../model/public.js";
import { isLocal } from "../../repair/ambient.js";
import { soleOption } from "../../support/options.js";

export interface WrongArityFault extends CallFault {
  readonly kind: "wrong-arity";
  readonly expected: Arity;
}

export type Fit = Arity & { readonly pad: unknown };

declare module "../../model/public.js" {
  interface Faults {
    wrongArity: WrongArityFault;
  }
  interface Actions {
    /** Arguments are padded up to `min` and cut at `max`. */
    fit: { readonly fit: Fit };
  }
}

declare module "../../model/internal.js" {
  interface OwnActionRecords<Encoded> {
    fit: { fit: { min: number; max: number | null; pad: Encoded } };
  }
}

/** A context's method gets `pad`, by default 0, for each missing argument, and loses those it could not want. */
export function fitArguments(options: { pad?: unknown } = {}): Strategy {
  const pad = soleOption("fitArguments", options, "pad", 0);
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
