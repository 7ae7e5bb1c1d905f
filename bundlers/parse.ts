// Reads whatever a bundler would. The project's Babel config, if it has one, is not consulted.
import * as babel from "@babel/core";
import type { ParserOptions, ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";

export type SourceType = "module" | "script";

export const NO_CONFIG = { configFile: false, babelrc: false, browserslistConfigFile: false } as const;

const PROPOSALS: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "sourcePhaseImports",
];

function dialectsOf(extension: string): ParserPlugin[][] {
  const languages: ParserPlugin[][] = /ts/.test(extension)
    ? [extension === ".tsx" ? ["typescript", "jsx"] : ["typescript"]]
    : [["jsx"], ["jsx", "flow"]];
  return languages.flatMap((language) =>
    (["decorators", "decorators-legacy"] as const).map((style) => [...language, style, ...PROPOSALS]),
  );
}

/** Tries each syntax that the extension allows. If none fits, the one that read furthest knows what is wrong. */
export function parse(source: string, filename: string, extension: string, options: ParserOptions): t.File {
  const errors: { pos?: number }[] = [];
  for (const plugins of dialectsOf(extension)) {
    try {
      return babel.parseSync(source, { ...NO_CONFIG, filename, parserOpts: { ...options, plugins } })!;
    } catch (error) {
      errors.push(error as { pos?: number });
    }
  }
  throw errors.reduce((best, error) => ((error.pos ?? 0) > (best.pos ?? 0) ? error : best));
}

/** Decides whether compiled code will `import` or `require` its helpers. `fallback` is for a file that shows neither. */
export function sourceTypeOf(ast: t.File, extension: string, fallback: SourceType): SourceType {
  if (ast.program.sourceType === "module" || extension.startsWith(".m")) return "module";
  return fallback === "script" || usesCommonJs(ast) ? "script" : "module";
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
