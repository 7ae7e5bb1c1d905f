// Compiling a user's file outside their own Babel set-up, in two steps, so that a caller can read or change the tree between them.
import * as babel from "@babel/core";
import type * as t from "@babel/types";
import type { PluginOptions } from "./options.js";
import { NO_CONFIG } from "./parse.js";
import { createPlugin } from "./plugin.js";
import type { BabelApi, Embedding } from "./plugin.js";

export { NO_CONFIG, parseFile } from "./parse.js";

// For whoever reads a template, and names its holes.
export { getterIn, getterOf, membersUnder } from "./view/getters.js";
export type { EmbeddedHole } from "./view/plan/embedded.js";
export { roleOfAttribute } from "./view/plan/plan.js";
export { resultsOf, someEvaluated } from "./view/syntax.js";

export interface UserFile extends Embedding {
  readonly source: string;
  /** Its absolute path. */
  readonly file: string;
  /** The folder that the files of faults are named from. */
  readonly root: string;
}

/**
 * Rewrites `ast` in place. Types, JSX and decorators stay as they are. `settings` are Babel's: they say what to print,
 * and their plugins and presets run after ours.
 */
export function runPlugin(
  ast: t.File,
  input: UserFile,
  options: PluginOptions,
  settings: babel.TransformOptions,
): babel.BabelFileResult {
  return babel.transformFromAstSync(ast, input.source, {
    ...NO_CONFIG,
    ...settings,
    filename: input.file,
    root: input.root,
    plugins: [(api: BabelApi) => createPlugin(api, options, input), ...(settings.plugins ?? [])],
    cloneInputAst: false,
  })!;
}
