// Runs the Babel plugin alone. Types, JSX and decorators are printed again, for the bundler to compile.
import path from "node:path";
import * as babel from "@babel/core";
import type * as t from "@babel/types";
import type { EncodedSourceMap } from "@jridgewell/trace-mapping";
import type { PluginOptions } from "../plugin/options.js";
import { createPlugin } from "../plugin/plugin.js";
import type { BabelApi, Embedding } from "../plugin/plugin.js";
import { NO_CONFIG, parse, sourceTypeOf } from "./parse.js";
import type { SourceType } from "./parse.js";

export interface Input extends Embedding {
  readonly source: string;
  readonly file: string;
  /** The folder that the files of faults are named from. */
  readonly root: string;
  /** What the bundler takes a file for if it has no `import`, `export` or `require`. */
  readonly sourceType: SourceType;
  /** The map to merge into ours: by default the one that the file names, and `false` where the bundler merges. */
  readonly inputSourceMap?: object | false;
}

export interface Output {
  readonly code: string;
  readonly map: EncodedSourceMap;
}

export function parseFile({ source, file, sourceType }: Input): t.File {
  const extension = path.extname(file);
  const ast = parse(source, file, extension, { sourceType: "unambiguous", allowReturnOutsideFunction: true });
  ast.program.sourceType = sourceTypeOf(ast, extension, sourceType);
  return ast;
}

export function compileScript(input: Input, options: PluginOptions): Output {
  const { code, map } = runPlugin(parseFile(input), input, options, {
    ...printing(input),
    inputSourceMap: input.inputSourceMap as babel.TransformOptions["inputSourceMap"],
  });
  return { code: code!, map: map as EncodedSourceMap };
}

export const printing = ({ file }: Input) => ({ compact: false, sourceMaps: true, sourceFileName: file });

/** Rewrites `ast` in place. */
export function runPlugin(
  ast: t.File,
  input: Input,
  options: PluginOptions,
  output: babel.TransformOptions,
): babel.BabelFileResult {
  return babel.transformFromAstSync(ast, input.source, {
    ...NO_CONFIG,
    ...output,
    filename: input.file,
    root: input.root,
    plugins: [(api: BabelApi) => createPlugin(api, options, input)],
    cloneInputAst: false,
  })!;
}
