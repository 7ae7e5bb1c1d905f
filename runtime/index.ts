import { forgetRepairs } from "./engine/saved.js";
import { forgetFaults } from "./repair/log.js";

export { protect } from "./contexts/protect.js";
export type { ProtectOptions } from "./contexts/protect.js";
export { context } from "./contexts/registry.js";
export type { ContextOptions } from "./contexts/registry.js";
export { defaultStrategies } from "./default-strategies.js";
export { repairs } from "./engine/records.js";
export type { RepairRecord } from "./engine/records.js";
export { guardCall, returnEarly, skipStatement } from "./engine/strategies.js";
export { placeholder } from "./faults/bad-text/strategy.js";
export { nearestMethod } from "./faults/missing-method/strategy.js";
export { emptyValue } from "./faults/missing-value/strategy.js";
export { finiteResult } from "./faults/not-finite/strategy.js";
export { undefinedOperand } from "./faults/undefined-operand/strategy.js";
export { fitArguments } from "./faults/wrong-arity/strategy.js";
export { convertValue } from "./faults/wrong-type/strategy.js";
export { zeroDivision } from "./faults/zero-division/strategy.js";
export { add, remove, swap } from "./model/atoms.js";
export type { Action, Atom, Fault, FaultRecord, Fix, Settings, Site, Strategy } from "./model/public.js";
export { configure } from "./repair/configure.js";
export { onFault } from "./repair/listeners.js";
export type { ListenerOptions } from "./repair/listeners.js";
export { faults } from "./repair/shared-records.js";
export { watch } from "./repair/watch.js";
export type { Watched } from "./repair/watch.js";

/** Forgets all faults and saved repairs. Settings, listeners and contexts stay. */
export function reset(): void {
  forgetFaults();
  forgetRepairs();
}
