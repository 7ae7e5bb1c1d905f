import { NO_FIXES, swapping } from "../../model/atoms.js";
import type { OperationFault, Strategy } from "../../model/public.js";
import { soleOption } from "../../support/options.js";

/** Its operands are already converted to numbers or BigInts. */
export interface ZeroDivisionFault extends OperationFault {
  readonly kind: "zero-division";
}

declare module "../../model/public.js" {
  interface Faults {
    zeroDivision: ZeroDivisionFault;
  }
}

/** A division by zero yields `value`, by default 0. Between BigInts, an integer becomes a BigInt. */
export function zeroDivision(options: { value?: unknown } = {}): Strategy {
  return replacingQuotient(soleOption("zeroDivision", options, "value", 0));
}

export function replacingQuotient(result: unknown): Strategy {
  return {
    name: "zeroDivision",
    candidates: (fault) => (fault.kind === "zero-division" ? [swapping(fault, { result })] : NO_FIXES),
  };
}
