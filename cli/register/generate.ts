// The half of compiling that depends on the format.
import path from "node:path";
import { pathToFileURL } from "node:url";
import * as babel from "@babel/core";
import type * as t from "@babel/types";
import { NO_CONFIG, parseFile, runPlugin } from "../../plugin/compile.js";
import { withCompileErrors } from "./compile-error.js";
import { declaredFormat, hasForeignExtension, isOwnEntry, isTypeScript, ownUrlOf } from "./files.js";
import type { Format } from "./files.js";
import type { Outline } from "./outline.js";
import type { Parsed } from "./parse.js";
import type { Setup, Source } from "./sources.js";
import { toCommonJs } from "./to-commonjs.js";

export function generate(source: Source, { ast, outline }: Parsed, format: Format): string {
  if (outline.foreignSyntax) withCompileErrors(() => refuse(source.file, outline.foreignSyntax!));
  if (format === "module") {
    pinOwnEntries(ast.program);
    ast.program.body.unshift(...commonJsStandIns(source, outline.commonJsNames));
  }
  // Babel would find the paths and scopes of the first half, which belong to another pass.
  babel.traverse.cache.clear();
  const settings: babel.TransformOptions = {
    ...NO_CONFIG,
    filename: source.file,
    plugins: format === "commonjs" && outline.isModule ? toCommonJs(source.file) : [],
    cloneInputAst: false,
    ...printing(source.file),
  };
  return withCompileErrors(() => babel.transformFromAstSync(ast, source.text, settings)!.code!);
}

export function generateMarkedOnly({ file, text }: Source, { root, options }: Setup, format: Format): string {
  return withCompileErrors(() => {
    const ast = parseFile(text, file, format === "module" ? { sourceType: "module" } : {});
    // A loader that checks types would find fault with our code.
    if (isTypeScript(file)) babel.types.addComment(ast.program, "leading", " @ts-nocheck", true);
    return runPlugin(ast, { source: text, file, root }, options, printing(file)).code!;
  });
}

const printing = (file: string): babel.TransformOptions => ({
  sourceMaps: "inline",
  sourceFileName: pathToFileURL(file).href,
  compact: false,
  generatorOpts: { importAttributesKeyword: "with" },
});

function refuse(file: string, { name, line, column }: NonNullable<Outline["foreignSyntax"]>): never {
  const advice = hasForeignExtension(file)
    ? "Add a loader"
    : "Name the file .jsx, .ts or .tsx, and add a loader";
  throw new SyntaxError(
    `${file}:${line}:${column}: Node cannot run ${name}. ${advice} such as tsx: --import tsx`,
  );
}

/** The import hooks may not see the imports of an ES module that is required. */
function pinOwnEntries({ body }: t.Program): void {
  for (const node of body) {
    if ("source" in node && node.source && isOwnEntry(node.source.value)) {
      node.source = babel.types.stringLiteral(ownUrlOf(node.source.value));
    }
  }
}

/** A TypeScript file that `tsc` would have made CommonJS keeps these, and any may say `import a = require("a")`. */
function commonJsStandIns({ file, text }: Source, names: readonly string[]): t.Statement[] {
  if (!isTypeScript(file)) return [];
  const standIns: Record<string, string> = {
    require: `import { createRequire as _robustCreateRequire } from "node:module";
      const require = _robustCreateRequire(import.meta.url);`,
    __filename: `const __filename = ${JSON.stringify(file)};`,
    __dirname: `const __dirname = ${JSON.stringify(path.dirname(file))};`,
  };
  const isKept = (name: string): boolean =>
    declaredFormat(file) !== "module" || (name === "require" && /\bimport\s+\S+\s*=\s*require\b/.test(text));
  return babel.template.statements.ast(
    names
      .filter(isKept)
      .map((name) => standIns[name] ?? "")
      .join(""),
  );
}
