// The strategies for exceptions, which need the body to run again.
import { add, remove } from "../atoms.js";
import { ANY, checkOptions } from "../options.js";
import type { Strategy } from "../types.js";
import { NO_FIXES, swapping } from "./site-strategies.js";

/** Engines word this error differently, so one is provoked to compare with. */
export function isBigIntZeroDivision(error: unknown): boolean {
  try {
    void (BigInt(1) / BigInt(0));
  } catch (sample) {
    const { name, message } = Object(error);
    return name === (sample as Error).name && message === (sample as Error).message;
  }
  return false;
}

/** A call yields `0n` when uncompiled code beneath it divides a BigInt by zero. */
export function guardCall(): Strategy {
  return {
    name: "guardCall",
    candidates: (fault) =>
      fault.kind === "thrown" && fault.site.type === "call" && isBigIntZeroDivision(fault.error)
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
  checkOptions("returnEarly", options, { value: ANY });
  const { value: result } = options;
  return {
    name: "returnEarly",
    candidates: (fault) =>
      fault.kind === "thrown" ? [{ atoms: [add(fault.statement, { result })], cost: 20 }] : NO_FIXES,
  };
}
