import { dataProperty } from "../reflection.js";
import type { Action } from "../types.js";

/** Whether an action at a call covers this exception: it does unless its `only` names another. */
export function guards(action: Action, error: unknown): boolean {
  return !("only" in action && action.only) || isBigIntZeroDivision(error);
}

/** Engines word this error differently, so one is provoked to compare with. */
function isBigIntZeroDivision(error: unknown): boolean {
  try {
    void (BigInt(1) / BigInt(0));
  } catch (sample) {
    return ["name", "message"].every((key) => dataProperty(error, key) === dataProperty(sample, key));
  }
  return false;
}
