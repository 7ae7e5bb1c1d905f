import { OPTION_RULES } from "../plugin/options.js";
import type { PluginOptions } from "../plugin/options.js";
import { checkOptions } from "../runtime/tooling.js";
import type { Rule } from "../runtime/tooling.js";

/** A glob, which is relative to the project's root, or a test of the absolute path. */
export type Pattern = string | RegExp;

export interface Options extends PluginOptions {
  /** The files to compile. By default they are all that lie outside node_modules. */
  include?: Pattern | readonly Pattern[];
  /** Further files to leave alone. */
  exclude?: Pattern | readonly Pattern[];
}

const isPattern = (value: unknown): boolean =>
  value instanceof RegExp || (typeof value === "string" && value !== "");

const PATTERNS: Rule = [
  (value) => [value].flat().every(isPattern),
  "a glob, a regular expression, or an array of them",
];

export function checkEntryOptions(entry: string, options: Options): void {
  checkOptions(`to-robust/${entry}`, options, { ...OPTION_RULES, include: PATTERNS, exclude: PATTERNS });
}
