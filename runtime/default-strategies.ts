import { guardCall } from "./engine/strategies.js";
import { placeholder } from "./faults/bad-text/strategy.js";
import { nearestMethod } from "./faults/missing-method/strategy.js";
import { emptyValue } from "./faults/missing-value/strategy.js";
import { finiteResult } from "./faults/not-finite/strategy.js";
import { undefinedOperand } from "./faults/undefined-operand/strategy.js";
import { fitArguments } from "./faults/wrong-arity/strategy.js";
import { convertValue } from "./faults/wrong-type/strategy.js";
import { zeroDivision } from "./faults/zero-division/strategy.js";
import type { Strategy } from "./model/public.js";

/** For users to build on. Until they configure a list, a fault is put to its own kind's strategy alone. */
export const defaultStrategies: readonly Strategy[] = Object.freeze([
  zeroDivision(),
  undefinedOperand(),
  nearestMethod(),
  fitArguments(),
  guardCall(),
  emptyValue(),
  finiteResult(),
  convertValue(),
  placeholder(),
]);
