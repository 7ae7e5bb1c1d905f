import { checkOptions, MODES } from "../runtime/tooling.js";
import type { Mode, Rule } from "../runtime/tooling.js";

export interface PluginOptions {
  /** The mode of unmarked code. By default it is left alone. */
  all?: Mode;
  /** The package whose helpers compiled code imports. */
  runtime?: string;
}

export const OPTION_RULES: Record<keyof PluginOptions, Rule> = {
  all: [(value) => MODES.includes(value as Mode), `one of ${MODES.map((mode) => `"${mode}"`).join(", ")}`],
  runtime: [(value) => typeof value === "string" && value !== "", "the name of a package"],
};

export function readOptions(options: PluginOptions): { all: Mode | undefined; helpersModule: string } {
  checkOptions("to-robust/babel", options, OPTION_RULES);
  return { all: options.all, helpersModule: `${options.runtime ?? "to-robust"}/helpers` };
}
