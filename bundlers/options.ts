import { checkPluginOptions } from "../plugin/setup.js";
import type { PluginOptions } from "../plugin/setup.js";
import type { Rule } from "../runtime/tooling/options.js";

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

/** The checks bring the whole runtime with them, which a quick build with no options would notice. */
export function checkEntryOptions(entry: string, options: Options | undefined): Options {
  if (options === undefined) return {};
  checkPluginOptions(`to-robust/${entry}`, options, { include: PATTERNS, exclude: PATTERNS });
  return options;
}
