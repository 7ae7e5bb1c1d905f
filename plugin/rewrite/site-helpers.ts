// The helpers that a site's slow path calls. Each takes the table first, and a file binds it once:
//
//   function _operateAt(left, right, site) { return _operate(_sites, left, right, site); }
//
// Engines inline a function only while it is small, and they count branches that never run. Calling a hoisted
// function with one argument fewer makes each of those branches a fifth smaller.

/** The parameters after the table. */
export const SITE_HELPERS = {
  operate: ["left", "right", "site"],
  method: ["callee", "receiver", "key", "site"],
  convert: ["callee", "receiver", "key", "site"],
  missing: ["value", "site"],
  finite: ["result", "args", "name", "site"],
  beginOperation: ["left", "right", "site", "account"],
  beginMethod: ["callee", "receiver", "key", "site", "account"],
  beginConvert: ["callee", "receiver", "key", "site", "account"],
  beginMissing: ["value", "site", "account"],
  beginFinite: ["result", "args", "name", "site", "account"],
} as const;

export type SiteHelperName = keyof typeof SITE_HELPERS;

export const IN_GLOBAL_MODE = {
  operate: "beginOperation",
  method: "beginMethod",
  convert: "beginConvert",
  missing: "beginMissing",
  finite: "beginFinite",
} as const;

/** The role of the name under which a helper is bound to the table. */
export const boundRole = (name: SiteHelperName): string => `${name}At`;
