import type { Replay } from "../../model/internal.js";
import type { UndefinedOperandFault } from "./strategy.js";

/** Converting anything but a number may give another answer next time. */
export function replayOperand({ left, right }: UndefinedOperandFault, value: unknown): Replay | undefined {
  if (typeof value !== "number") return undefined;
  return { inputs: [left, right].map((operand) => (operand === undefined ? { value } : undefined)) };
}
