// What a strategy is given for an exception, and the strategies for one. They need the body to run again.
import { add, NO_FIXES, remove, swapping } from "../model/atoms.js";
import type { Site, Strategy } from "../model/public.js";
import { soleOption } from "../support/options.js";

export interface ThrownFault {
  readonly kind: "thrown";
  /** The call that threw, or else the statement. */
  readonly site: Site;
  readonly error: unknown;
  /** The function's statement that was running. */
  readonly statement: Site;
  /** All the function's statements, in source order. */
  readonly statements: readonly Site[];
}

declare module "../model/public.js" {
  interface Faults {
    thrown: ThrownFault;
  }
}

/** A call yields `0n` when uncompiled code beneath it divides a BigInt by zero. */
export function guardCall(): Strategy {
  return {
    name: "guardCall",
    candidates: (fault) =>
      fault.kind === "thrown" && fault.site.type === "call"
        ? [swapping(fault, { result: BigInt(0), only: "bigint-zero-division" })]
        : NO_FIXES,
  };
}

/** The statement that threw is skipped. */
export function skipStatement(): Strategy {
  return {
    name: "skipStatement",
    candidates: (fault) =>
      fault.kind === "thrown" ? [{ atoms: [remove(fault.statement)], cost: 10 }] : NO_FIXES,
  };
}

/** The function returns `value` when it reaches the statement that threw. */
export function returnEarly(options: { value?: unknown } = {}): Strategy {
  const result = soleOption("returnEarly", options, "value");
  return {
    name: "returnEarly",
    candidates: (fault) =>
      fault.kind === "thrown" ? [{ atoms: [add(fault.statement, { result })], cost: 20 }] : NO_FIXES,
  };
}
