// Compiles one file for Node. The project's own Babel config is not read: it is written for a build, not for Node.
import path from "node:path";
import { pathToFileURL } from "node:url";
import * as babel from "@babel/core";
import type * as t from "@babel/types";
import toRobust from "../../plugin/babel.js";
import { declaredFormat, isTypeScript } from "./files.js";

export type Format = "module" | "commonjs";

// Fixed now, so that a program that changes its folder does not change the names of its files.
const ROOT = process.cwd();
const COMMONJS_NAMES = ["require", "module", "exports", "__dirname", "__filename"];

function optionsFor(filename: string): babel.TransformOptions {
  const typeScript = [require.resolve("@babel/preset-typescript"), { allowDeclareFields: true }];
  return {
    filename,
    root: ROOT,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    presets: isTypeScript(filename) ? [typeScript] : [],
    sourceType: declaredFormat(filename) === "module" ? "module" : "unambiguous",
    parserOpts: { allowReturnOutsideFunction: true, plugins: ["deprecatedImportAssert"] },
  };
}

const parse = (source: string, filename: string): t.File => babel.parseSync(source, optionsFor(filename))!;

export const isModule = (source: string, filename: string): boolean =>
  parse(source, filename).program.sourceType === "module";

export function compile(source: string, filename: string, format: Format): string {
  const toCommonJs = format === "commonjs" && isModule(source, filename);
  const commonJsPlugins = [
    require.resolve("@babel/plugin-transform-modules-commonjs"),
    importMetaOf(filename),
  ];
  return babel.transformSync(source, {
    ...optionsFor(filename),
    sourceType: format === "module" || toCommonJs ? "module" : "script",
    plugins: [toRobust as babel.PluginItem, ...(toCommonJs ? commonJsPlugins : [])],
    sourceMaps: "inline",
    sourceFileName: pathToFileURL(filename).href,
    compact: false,
  })!.code!;
}

/** TypeScript writes `import` in both formats, so where nothing declares one, what else the file uses decides. */
export function formatOfTypeScript(source: string, filename: string): Format {
  const declared = declaredFormat(filename);
  if (declared === "module" || filename.endsWith(".cts")) return declared!;
  const file = parse(source, filename);
  if (file.program.extra?.topLevelAwait) return "module";
  return declared || file.program.sourceType === "script" || usesCommonJs(file) ? "commonjs" : "module";
}

function usesCommonJs(file: t.File): boolean {
  let uses = false;
  babel.traverse(file, {
    Program: ({ scope }) => void (uses = COMMONJS_NAMES.some((name) => scope.hasGlobal(name))),
    TSExportAssignment: () => void (uses = true),
    TSExternalModuleReference: () => void (uses = true),
  });
  return uses;
}

/** CommonJS has no `import.meta`. */
function importMetaOf(filename: string): babel.PluginObj {
  const meta = { url: pathToFileURL(filename).href, filename, dirname: path.dirname(filename) };
  return {
    visitor: {
      MetaProperty(property) {
        if (property.node.meta.name === "import") property.replaceWith(babel.types.valueToNode(meta));
      },
    },
  };
}
