import { forgetRepairs } from "./engine/saved.js";
import { forgetFaults } from "./log.js";

export { add, remove, swap } from "./atoms.js";
export { context } from "./contexts.js";
export type { ContextOptions } from "./contexts.js";
export { repairs } from "./engine/records.js";
export type { RepairRecord } from "./engine/records.js";
export { faults, onFault } from "./log.js";
export { protect } from "./protect.js";
export type { ProtectOptions } from "./protect.js";
export { configure } from "./settings.js";
export { defaultStrategies } from "./strategies/defaults.js";
export { guardCall, returnEarly, skipStatement } from "./strategies/rerun-strategies.js";
export { fitArguments, nearestMethod, undefinedOperand, zeroDivision } from "./strategies/site-strategies.js";
export type { Action, Atom, Fault, FaultRecord, Fix, Settings, Site, Strategy } from "./types.js";

/** Forgets all faults and saved repairs. Settings, listeners and contexts stay. */
export function reset(): void {
  forgetFaults();
  forgetRepairs();
}
