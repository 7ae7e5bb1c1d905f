import type { Strategy } from "../types.js";
import { guardCall } from "./rerun-strategies.js";
import { fittingArguments, nearestMethod, replacingQuotient, supplyingOperand } from "./site-strategies.js";

export const defaultStrategies: readonly Strategy[] = Object.freeze([
  replacingQuotient(0),
  supplyingOperand(0),
  nearestMethod(),
  fittingArguments(0),
  guardCall(),
]);
