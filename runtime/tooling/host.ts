// For a lambda, which hosts its own sites and does for the engine what a compiled function's wrapper does.
// The rest that it needs is what compiled code uses, in helpers.ts.
export type { Account } from "../engine/account.js";
export type {
  Choice,
  Host,
  LiveSettings,
  LoadedSite,
  Met,
  SavedFix,
  TaggedAction,
  Unit,
} from "../model/internal.js";
export type { Settings } from "../model/public.js";
export type { Table } from "../sites/table.js";
export type { Method } from "../support/reflection.js";

// Making one: its settings and its sites.
export { ENGINE_RULES, settingsWith } from "../repair/configure.js";
export { newSite } from "../sites/single.js";
export { loadSites } from "../sites/table.js";

// Calling it: `ready` code beneath it is soft, and its contexts are contexts.
export { beginOutermostBlock, endOutermostBlock } from "../contexts/outermost.js";
export { runProtected } from "../contexts/protect.js";

// The faults and exceptions of a Global call.
export { recoverCall } from "../engine/apply.js";
export { reopenAccount } from "../engine/hosted.js";
export { resolveInCall } from "../engine/in-place.js";
