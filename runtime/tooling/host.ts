// For a lambda, which hosts its own sites and does for the engine what a compiled function's wrapper does.
export { runProtected } from "../contexts/protect.js";
export { registered, scope } from "../contexts/registry.js";
export { abandonAccount, closeAccount, openAccount } from "../engine/account.js";
export type { Account } from "../engine/account.js";
export { enterStatement, recoverCall } from "../engine/apply.js";
export { isUsable } from "../engine/attempts.js";
export { resolveInCall } from "../engine/in-place.js";
export { retry } from "../engine/rerun.js";
export { findSaved } from "../engine/saved.js";
export { hasElements } from "../faults/missing-method/method-names.js";
export { fitted } from "../faults/wrong-arity/kind.js";
export type { Fit } from "../faults/wrong-arity/strategy.js";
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
} from "../model/internal.js";
export type { Settings } from "../model/public.js";
export { ambient, revision } from "../repair/ambient.js";
export { hooks } from "../repair/log.js";
export { ENGINE_RULES, settingsWith } from "../repair/configure.js";
export { loadSites } from "../sites/table.js";
export type { Table } from "../sites/table.js";
export { plain } from "../support/operators.js";
export type { Method } from "../support/reflection.js";
