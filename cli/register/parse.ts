// The half of compiling that is the same in either format: the plugin runs, and types are removed.
import * as babel from "@babel/core";
import type * as t from "@babel/types";
import { parseFile, runPlugin } from "../../plugin/compile.js";
import type { PluginOptions } from "../../plugin/setup.js";
import { withCompileErrors } from "./compile-error.js";
import { declaredFormat, isTypeScript, isUserFile } from "./files.js";
import { exportsOf, importsOf } from "./links.js";
import type { Outline } from "./outline.js";

export interface Parsed {
  readonly ast: t.File;
  readonly outline: Outline;
}

const COMMONJS_NAMES = ["require", "module", "exports", "__filename", "__dirname"];
const MENTIONS_COMMONJS = new RegExp(`\\b(${COMMONJS_NAMES.join("|")})\\b`);

const FOREIGN_SYNTAX: [isOfKind: (node: t.Node) => boolean, name: string][] = [
  [babel.types.isJSX, "JSX"],
  [babel.types.isDecorator, "decorators"],
  [babel.types.isClassAccessorProperty, "`accessor` fields"],
  [babel.types.isFlow, "Flow's types"],
];

export function parse(file: string, text: string, root: string, options: PluginOptions): Parsed {
  const typeScript = [require.resolve("@babel/preset-typescript"), { allowDeclareFields: true }];
  const commonJsNames: string[] = [];
  const settings: babel.TransformOptions = {
    presets: isTypeScript(file) ? [typeScript] : [],
    plugins: [commonJsUses(commonJsNames)],
    // A comment that names a map stays for the second half.
    inputSourceMap: false as never,
    ast: true,
    code: false,
  };
  const ast = withCompileErrors(() => {
    const tree = parseFile(text, file, declaredFormat(file) === "module" ? { sourceType: "module" } : {});
    return isUserFile(file) ? runPlugin(tree, { source: text, file, root }, options, settings).ast! : tree;
  });
  const { program } = ast;
  const outline = {
    isModule: program.sourceType === "module",
    awaitsAtTopLevel: program.extra?.topLevelAwait === true,
    imports: importsOf(program),
    exports: exportsOf(program),
    commonJsNames,
    foreignSyntax: isUserFile(file) ? foreignSyntaxIn(program) : undefined,
  };
  return { ast, outline };
}

function foreignSyntaxIn(program: t.Program): Outline["foreignSyntax"] {
  let found: Outline["foreignSyntax"];
  babel.types.traverseFast(program, (node) => {
    const name = FOREIGN_SYNTAX.find(([isOfKind]) => isOfKind(node))?.[1];
    if (name && node.loc) found ??= { name, line: node.loc.start.line, column: node.loc.start.column + 1 };
  });
  return found;
}

function commonJsUses(found: string[]): babel.PluginObj {
  return {
    pre(file) {
      // Without this, Babel refuses `import a = require("a")` and `export = a`.
      (file as unknown as Map<string, string>).set("@babel/plugin-transform-modules-*", "commonjs");
    },
    visitor: {},
    post({ ast, code, scope }) {
      if (ast.program.sourceType !== "module") return;
      if (!MENTIONS_COMMONJS.test(code) && !/\bexport\s*=/.test(code)) return;
      // What `declare` named is gone by now.
      scope.crawl();
      found.push(...COMMONJS_NAMES.filter((name) => scope.hasGlobal(name)));
    },
  };
}
