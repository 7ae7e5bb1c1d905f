import type { CallFault } from "../../model/public.js";

export interface MissingMethodFault extends CallFault {
  readonly kind: "missing-method";
  /** Whether the name was computed at run time, and so may be a user's input. */
  readonly computed: boolean;
  /** Set when the receiver is a context. */
  readonly context?: { readonly maxDistance: number };
}
