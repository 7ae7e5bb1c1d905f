import type { Strategy } from "../types.js";
import { guardCall } from "./rerun-strategies.js";
import { fitArguments, nearestMethod, undefinedOperand, zeroDivision } from "./site-strategies.js";

export const defaultStrategies: readonly Strategy[] = Object.freeze([
  zeroDivision(),
  undefinedOperand(),
  nearestMethod(),
  fitArguments(),
  guardCall(),
]);
