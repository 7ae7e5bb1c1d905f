// Runs the Babel plugin alone. Types, JSX and decorators are printed again, for the bundler to compile.
import path from "node:path";
import * as babel from "@babel/core";
import type * as t from "@babel/types";
import type { EncodedSourceMap } from "@jridgewell/trace-mapping";
import { parseFile, runPlugin } from "../plugin/compile.js";
import type { UserFile } from "../plugin/compile.js";
import type { PluginOptions } from "../plugin/setup.js";

export interface Input extends UserFile {
  /** What the bundler takes a file for if it has no `import`, `export` or `require`. */
  readonly sourceType: "module" | "script";
  /** The map to merge into ours: by default the one that the file names, and `false` where the bundler merges. */
  readonly inputSourceMap?: object | false;
}

export interface Output {
  readonly code: string;
  readonly map: EncodedSourceMap;
}

export function compileScript(input: Input, options: PluginOptions): Output {
  const { code, map } = runPlugin(parseScriptFile(input), input, options, {
    ...printing(input),
    inputSourceMap: input.inputSourceMap as babel.TransformOptions["inputSourceMap"],
  });
  return { code: code!, map: map as EncodedSourceMap };
}

export const printing = ({ file }: Input) => ({ compact: false, sourceMaps: true, sourceFileName: file });

/** The tree's `sourceType` decides whether compiled code will `import` or `require` its helpers. */
export function parseScriptFile({ source, file, sourceType }: Input): t.File {
  const ast = parseFile(source, file);
  if (ast.program.sourceType === "module") return ast;
  const isModule = path.extname(file).startsWith(".m") || (sourceType === "module" && !usesCommonJs(ast));
  if (isModule) ast.program.sourceType = "module";
  return ast;
}

function usesCommonJs(ast: t.File): boolean {
  let uses = false;
  babel.traverse(ast, {
    Program(program) {
      uses = ["require", "module", "exports"].some((name) => program.scope.hasGlobal(name));
      program.stop();
    },
  });
  return uses;
}
