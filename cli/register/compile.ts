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
    generatorOpts: { importAttributesKeyword: "with" },
  })!.code!;
}

/** As for `tsc`, the extension or else the package decides. Only an ES module can await at its top level. */
export function formatOfTypeScript(source: string, filename: string): Format {
  if (declaredFormat(filename) === "module") return "module";
  if (filename.endsWith(".cts")) return "commonjs";
  return parse(source, filename).program.extra?.topLevelAwait ? "module" : "commonjs";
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
