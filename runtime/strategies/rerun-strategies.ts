// The strategies for exceptions, which need the body to run again.
import { add, remove } from "../atoms.js";
import type { Strategy } from "../types.js";
import { NO_FIXES, swapping } from "./site-strategies.js";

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

export function returningEarly(result: unknown): Strategy {
  return {
    name: "returnEarly",
    candidates: (fault) =>
      fault.kind === "thrown" ? [{ atoms: [add(fault.statement, { result })], cost: 20 }] : NO_FIXES,
  };
}
