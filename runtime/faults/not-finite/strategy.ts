import { NO_FIXES, swapping } from "../../model/atoms.js";
import type { Site, Strategy } from "../../model/public.js";
import { soleOption } from "../../support/options.js";

export interface NotFiniteFault {
  readonly kind: "not-finite";
  readonly site: Site;
  /** NaN or an infinity. */
  readonly result: number;
  /** The arguments, or the two operands of `**`. */
  readonly args: readonly unknown[];
  /** The function's name, where it is known. */
  readonly method?: string;
}

declare module "../../model/public.js" {
  interface Faults {
    notFinite: NotFiniteFault;
  }
}

/** In wide code, a function of `Math`, `**` or a context's method yields `value`, by default 0, for NaN or overflow. */
export function finiteResult(options: { value?: unknown } = {}): Strategy {
  return replacingResult(soleOption("finiteResult", options, "value", 0));
}

export function replacingResult(result: unknown): Strategy {
  return {
    name: "finiteResult",
    candidates: (fault) => (fault.kind === "not-finite" ? [swapping(fault, { result })] : NO_FIXES),
  };
}
