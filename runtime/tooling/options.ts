// For every entry that takes options, so that all word their errors alike.
export { checkOptions, COUNT, FLAG, isCount, isObject } from "../support/options.js";
export type { Rule } from "../support/options.js";
