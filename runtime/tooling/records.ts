// For whoever keeps, shows or reads the records of faults and repairs.
export { repairRecordOf } from "../engine/records.js";
export type { ActionRecord, AtomRecord, Place, RepairRecord } from "../engine/records.js";
export { onFixSaved } from "../engine/saved.js";
export type { Seen, TypeName } from "../engine/seen.js";
export type { EncodedValue } from "../engine/values.js";
export { describeArity } from "../faults/wrong-arity/kind.js";
export type { FaultRecord } from "../model/public.js";
export { placeOf } from "../repair/messages.js";
export { printable, shortened } from "../support/text.js";
