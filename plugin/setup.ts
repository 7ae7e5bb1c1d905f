// What a tool needs before it compiles anything: the plugin's options, and a way to tell which files are worth parsing.
// Every build loads this file, marked code or not, so it brings neither Babel nor the runtime with it.
import type { Rule } from "../runtime/tooling/options.js";

export { MENTIONS_DIRECTIVE } from "./near-directives.js";
export type { PluginOptions } from "./options.js";

/**
 * Throws a TypeError that names `caller` and the first option that is unknown or wrong.
 * `ownRules` are for the options that the caller takes beside the plugin's.
 */
export function checkPluginOptions(caller: string, options: unknown, ownRules?: Record<string, Rule>): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a build with no options need not wait for it
  const { checkAllOptions }: typeof import("./options.js") = require("./options.js");
  checkAllOptions(caller, options, ownRules);
}
