// Runs the Babel plugin alone. Types, JSX and decorators are printed again, for the bundler to compile.
import path from "node:path";
import * as babel from "@babel/core";
import type { EncodedSourceMap } from "@jridgewell/trace-mapping";
import toRobust from "../plugin/babel.js";
import type { PluginOptions } from "../plugin/options.js";
import { NO_CONFIG, parse, sourceTypeOf } from "./parse.js";
import type { SourceType } from "./parse.js";

export interface Input {
  readonly source: string;
  readonly file: string;
  /** The folder that the files of faults are named from. */
  readonly root: string;
  /** What the bundler takes a file for if it has no `import`, `export` or `require`. */
  readonly sourceType: SourceType;
}

export interface Output {
  readonly code: string;
  readonly map: EncodedSourceMap;
}

export function compile({ source, file, root, sourceType }: Input, options: PluginOptions): Output {
  const extension = path.extname(file);
  const ast = parse(source, file, extension, { sourceType: "unambiguous", allowReturnOutsideFunction: true });
  ast.program.sourceType = sourceTypeOf(ast, extension, sourceType);
  const { code, map } = babel.transformFromAstSync(ast, source, {
    ...NO_CONFIG,
    filename: file,
    root,
    plugins: [[toRobust, options]],
    cloneInputAst: false,
    compact: false,
    sourceMaps: true,
    sourceFileName: file,
  })!;
  return { code: code!, map: map as EncodedSourceMap };
}
