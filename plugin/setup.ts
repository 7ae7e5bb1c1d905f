// What a tool needs before it compiles anything: the plugin's options, and a way to tell which files are worth parsing.
// Every build loads this file, marked code or not, so it brings neither Babel nor the runtime with it.
/* eslint-disable @typescript-eslint/no-require-imports -- each part is loaded when it is first asked for */
import type { Rule } from "../runtime/tooling/options.js";
import type { FoundDirective } from "./uncompiled.js";

export { MAY_HAVE_LOST_DIRECTIVES, MENTIONS_DIRECTIVE } from "./near-directives.js";
export type { PluginOptions } from "./options.js";

const pluginOptions = (): typeof import("./options.js") => require("./options.js");

/** What the option `all` may be. */
export const allModes = (): readonly string[] => pluginOptions().ALL_MODES;

/**
 * Throws a TypeError that names `caller` and the first option that is unknown or wrong.
 * `ownRules` are for the options that the caller takes beside the plugin's.
 */
export function checkPluginOptions(caller: string, options: unknown, ownRules?: Record<string, Rule>): void {
  pluginOptions().checkAllOptions(caller, options, ownRules);
}

/** Differs between builds of this package, and so belongs in the key of any cache of compiled code. */
export const buildId = (): string => (require("./build-id.js") as typeof import("./build-id.js")).buildId();

/**
 * The first directive in `source` that turns a mode on, which compiling would have removed. One in a comment or a string
 * does not count. Babel is loaded only for a source that seems to have one. `file` tells the language.
 */
export function uncompiledDirective(source: string, file = "output.js"): FoundDirective | undefined {
  if (!/["']use robust\b/.test(source)) return undefined;
  return (require("./uncompiled.js") as typeof import("./uncompiled.js")).findDirective(source, file);
}
