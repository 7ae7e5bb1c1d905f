import { forgetRepairs } from "./engine/saved.js";
import { forgetFaults } from "./log.js";

export { add, remove, swap } from "./atoms.js";
export { context } from "./contexts/registry.js";
export type { ContextOptions } from "./contexts/registry.js";
export { repairs } from "./engine/records.js";
export type { RepairRecord } from "./engine/records.js";
export { onFault } from "./listeners.js";
export { faults } from "./log.js";
export { protect } from "./contexts/protect.js";
export type { ProtectOptions } from "./contexts/protect.js";
export { configure } from "./settings.js";
export { defaultStrategies } from "./strategies/defaults.js";
export { fitArguments, returnEarly, undefinedOperand, zeroDivision } from "./strategies/factories.js";
export { guardCall, skipStatement } from "./strategies/rerun-strategies.js";
export { nearestMethod } from "./strategies/site-strategies.js";
export type { Action, Atom, Fault, FaultRecord, Fix, Settings, Site, Strategy } from "./types.js";

/** Forgets all faults and saved repairs. Settings, listeners and contexts stay. */
export function reset(): void {
  forgetFaults();
  forgetRepairs();
}
