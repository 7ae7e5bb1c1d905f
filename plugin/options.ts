import { checkOptions, FLAG } from "../runtime/tooling/options.js";
import { MODES } from "../runtime/tooling/table.js";
import type { Rule } from "../runtime/tooling/options.js";
import type { Mode } from "../runtime/tooling/table.js";
import { isCalleePattern } from "./shapes/keep.js";

export interface PluginOptions {
  /** The mode of unmarked code. By default it is left alone. */
  all?: Mode;
  /** Makes all marked code wide, as `wide` in a directive does. */
  wide?: boolean;
  /** The package whose helpers compiled code imports. */
  runtime?: string;
  /** Callees that stay as written, for other tools to read: `["log.debug", "*.t", "css.*"]`. */
  keep?: readonly string[];
}

export const ALL_MODES: readonly Mode[] = [...MODES, "view"];
const CALLEES = `a list of callees such as ["log.debug", "*.t", "css.*"]`;

const OPTION_RULES: Record<keyof PluginOptions, Rule> = {
  all: [
    (value) => ALL_MODES.includes(value as Mode),
    `one of ${ALL_MODES.map((mode) => `"${mode}"`).join(", ")}`,
  ],
  wide: FLAG,
  runtime: [(value) => typeof value === "string" && value !== "", "the name of a package"],
  keep: [(value) => Array.isArray(value) && value.every(isCalleePattern), CALLEES],
};

export function checkAllOptions(caller: string, options: unknown, ownRules?: Record<string, Rule>): void {
  const patterns = (options as PluginOptions | undefined)?.keep;
  // One at a time first, so that the error shows which is wrong.
  if (Array.isArray(patterns)) {
    for (const keep of patterns) checkOptions(caller, { keep }, { keep: [isCalleePattern, CALLEES] });
  }
  checkOptions(caller, options, { ...OPTION_RULES, ...ownRules });
}

export function readOptions(options: PluginOptions): {
  all: Mode | undefined;
  wide: boolean;
  keep: readonly string[];
  helpersModule: string;
} {
  checkAllOptions("to-robust/babel", options);
  return {
    all: options.all,
    wide: options.wide ?? false,
    keep: options.keep ?? [],
    helpersModule: `${options.runtime ?? "to-robust"}/helpers`,
  };
}
