/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Plugin from "../plugin/options.js";
import type * as Tooling from "../runtime/tooling/options.js";

/** A glob, which is relative to the project's root, or a test of the absolute path. */
export type Pattern = string | RegExp;

export interface Options extends Plugin.PluginOptions {
  /** The files to compile. By default they are all that lie outside node_modules. */
  include?: Pattern | readonly Pattern[];
  /** Further files to leave alone. */
  exclude?: Pattern | readonly Pattern[];
}

const isPattern = (value: unknown): boolean =>
  value instanceof RegExp || (typeof value === "string" && value !== "");

const PATTERNS: Tooling.Rule = [
  (value) => [value].flat().every(isPattern),
  "a glob, a regular expression, or an array of them",
];

/** The checks bring the whole runtime with them, which a quick build with no options would notice. */
export function checkEntryOptions(entry: string, options: Options | undefined): Options {
  if (options === undefined) return {};
  const { OPTION_RULES }: typeof Plugin = require("../plugin/options.js");
  const { checkOptions }: typeof Tooling = require("../runtime/tooling/options.js");
  checkOptions(`to-robust/${entry}`, options, { ...OPTION_RULES, include: PATTERNS, exclude: PATTERNS });
  return options;
}
