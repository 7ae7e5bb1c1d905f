// When a lambda may rely on what it remembers of a repair.
import { revision as shared } from "./ambient.js";
import { hooks } from "./log.js";
import { settings } from "./settings.js";

// Taken once, since in CommonJS an import is read at each use.
const revision = shared;

/** Changes when anything does that decides how a fault is met. */
export const currentRevision = (): number => revision.number;

/** While faults are watched or only observed, each has to be resolved. */
export const needsEveryFault = (): boolean => settings.observe || hooks.onOccurrence !== undefined;
