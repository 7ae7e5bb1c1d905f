import { NO_FIXES, swapping } from "../../model/atoms.js";
import type { Site, Strategy } from "../../model/public.js";

/** In a loop or a spread it has no `method` and no `args`. */
export interface WrongTypeFault {
  readonly kind: "wrong-type";
  readonly site: Site;
  /** A primitive or a plain object. */
  readonly value: unknown;
  readonly method?: string;
  readonly args?: readonly unknown[];
}

declare module "../../model/public.js" {
  interface Faults {
    wrongType: WrongTypeFault;
  }
  interface Actions {
    /** The value counts as one of the type that its use implies, or else as missing. */
    convert: { readonly convert: true };
  }
}

/** In wide and view code, text stands for the number or date that it spells, and a number for its text. */
export function convertValue(): Strategy {
  return {
    name: "convertValue",
    candidates: (fault) => (fault.kind === "wrong-type" ? [swapping(fault, { convert: true })] : NO_FIXES),
  };
}
