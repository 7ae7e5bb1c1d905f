import { NO_FIXES, swapping } from "../../model/atoms.js";
import type { OperationFault, Strategy } from "../../model/public.js";
import { soleOption } from "../../support/options.js";

export interface UndefinedOperandFault extends OperationFault {
  readonly kind: "undefined-operand";
}

declare module "../../model/public.js" {
  interface Faults {
    undefinedOperand: UndefinedOperandFault;
  }
  interface Actions {
    /** Undefined operands count as `operand`. */
    operand: { readonly operand: unknown };
  }
}

/** An undefined operand counts as `value`, by default 0. */
export function undefinedOperand(options: { value?: unknown } = {}): Strategy {
  return supplyingOperand(soleOption("undefinedOperand", options, "value", 0));
}

export function supplyingOperand(operand: unknown): Strategy {
  return {
    name: "undefinedOperand",
    candidates: (fault) => (fault.kind === "undefined-operand" ? [swapping(fault, { operand })] : NO_FIXES),
  };
}
