// What the plugin and the command line use of the runtime, beside index.ts and helpers.ts. It is not public.
export { runProtected } from "./contexts/protect.js";
export { registered, watch as scope } from "./contexts/registry.js";
export { abandonAccount, closeAccount, openAccount } from "./engine/account.js";
export type { Account } from "./engine/account.js";
export { enterStatement, recoverCall } from "./engine/apply.js";
export { isUsable } from "./engine/attempts.js";
export { resolveInCall } from "./engine/in-place.js";
export { repairRecordOf } from "./engine/records.js";
export type { ActionRecord, AtomRecord, Place, RepairRecord } from "./engine/records.js";
export { retry } from "./engine/rerun.js";
export { findSaved, savedFixHook } from "./engine/saved.js";
export type { Seen, TypeName } from "./engine/seen.js";
export type { EncodedValue } from "./engine/values.js";
export { fingerprint, FINGERPRINT_BASE } from "./faults/missing-method/corrections.js";
export { editDistance } from "./faults/missing-method/distance.js";
export { misspelling, wordsOf } from "./faults/missing-method/misspelling.js";
export { hasElements } from "./faults/missing-method/method-names.js";
export { callOnEmpty, emptyProperty, emptyReceiverFor } from "./faults/missing-value/empties.js";
export type { EmptyReceiver } from "./faults/missing-value/empties.js";
export { describeArity, fitted } from "./faults/wrong-arity/kind.js";
export type { Fit } from "./faults/wrong-arity/strategy.js";
export type {
  Choice,
  Host,
  LiveSettings,
  LoadedSite,
  Met,
  Resolver,
  SavedFix,
  TaggedAction,
  Unit,
} from "./model/internal.js";
export type { FaultRecord, Mode, Settings } from "./model/public.js";
export { ambient, revision } from "./repair/ambient.js";
export { audience } from "./repair/log.js";
export { placeOf } from "./repair/messages.js";
export { ENGINE_RULES, mergeSettings, settings } from "./repair/settings.js";
export * from "./sites/format.js";
export { loadSites } from "./sites/table.js";
export type { Table } from "./sites/table.js";
export { plain } from "./support/operators.js";
export { checkOptions, COUNT, FLAG, isCount, isObject } from "./support/options.js";
export type { Rule } from "./support/options.js";
export type { Method } from "./support/reflection.js";
export { printable, shortened } from "./support/text.js";
