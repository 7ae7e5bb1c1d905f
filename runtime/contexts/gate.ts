// Every member call asks the gate whether it may go straight to its callee, so the answer has to cost nothing.
//
// The test is a method of the gate's prototype, and a new context replaces that prototype. Engines take such a
// method and what it closes over for constants, so a program pays only for the contexts that it has.
import type { Context } from "./context.js";

/** False when the callee is no function, or the receiver is a context. */
export type GateTest = (callee: unknown, receiver: unknown) => boolean;

interface Gate {
  readonly admits: GateTest;
  /** Absent until there is a context, so that a bundle with none carries none of their code. */
  contextOf?(receiver: unknown): Context | undefined;
}

export const gate: Gate = /* @__PURE__ */ Object.create({
  admits: (callee: unknown) => typeof callee === "function",
});

/** Discards the optimised code of every call site, so it must happen only a few times in a program's life. */
export function setGateTest(contextOf: Gate["contextOf"], admits: GateTest): void {
  Object.setPrototypeOf(gate, { admits, contextOf });
}
