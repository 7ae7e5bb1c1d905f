import type { Fault } from "../types.js";

/** What makes two faults at one site the same. It holds none of the program's values. */
export interface Signature {
  readonly kind: Fault["kind"];
  readonly method: string | undefined;
  readonly least: number;
  readonly most: number;
}

export const methodOf = (fault: Fault): string | undefined => ("method" in fault ? fault.method : undefined);

export function signatureOf(fault: Fault): Signature {
  const { kind } = fault;
  const method = methodOf(fault);
  if (kind === "wrong-arity") return { kind, method, least: fault.expected.min, most: fault.expected.max };
  // A binding that a context's loose rule allowed must never reach a receiver under a stricter one.
  return { kind, method, least: 0, most: (kind === "missing-method" ? fault.context?.maxDistance : 0) ?? -1 };
}

export function areSameSignature(a: Signature, b: Signature): boolean {
  return a.kind === b.kind && a.method === b.method && a.least === b.least && a.most === b.most;
}

export function isSameFault(a: Fault, b: Fault): boolean {
  return a.site === b.site && areSameSignature(signatureOf(a), signatureOf(b));
}
