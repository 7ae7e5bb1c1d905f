// Converts a file with imports and exports: TypeScript as `tsc` would, and an ES module so that it keeps its meaning.
import * as babel from "@babel/core";
import type * as t from "@babel/types";
import { CAN_REQUIRE_MODULES } from "./features.js";
import { declaredFormat, isTypeScript, isUserFile } from "./files.js";
import { moduleOutlineOf } from "./module-outline.js";
import { targetOf } from "./resolution.js";

/** Babel's `importInterop`: the default export follows `__esModule`, is `module.exports`, or is a namespace's own. */
type Interop = "babel" | "node" | "none";

function interopOf(specifier: string, importer: string): Interop {
  const { file, isImportOnly } = targetOf(specifier, importer);
  if (isImportOnly && CAN_REQUIRE_MODULES) return "none";
  if (declaredFormat(importer) !== "module") return "babel";
  if (!file || /\.(cts|json)$/.test(file)) return "node";
  if (!isUserFile(file) && !specifier.startsWith(".") && CAN_REQUIRE_MODULES) return "none";
  return moduleOutlineOf(file) || isTypeScript(file) ? "babel" : "node";
}

export function toCommonJs(file: string): babel.PluginItem[] {
  const interops = new Map<string, Interop>();
  const importInterop = (specifier: string): Interop => {
    if (!interops.has(specifier)) interops.set(specifier, interopOf(specifier, file));
    return interops.get(specifier)!;
  };
  return [
    require.resolve("@babel/plugin-transform-export-namespace-from"),
    [require.resolve("@babel/plugin-transform-modules-commonjs"), { importInterop }],
    askNode((specifier) => interops.get(specifier) === "none"),
  ];
}

//   import.meta              →  require("…/native.js").importMetaOf(module)
//   import { a } from "pkg"  →  var _pkg = require("…/native.js").importFrom(module, "pkg")
function askNode(isImported: (specifier: string) => boolean): babel.PluginObj {
  const native = (call: string): t.Expression =>
    babel.template.expression.ast(`require(${JSON.stringify(require.resolve("./native.js"))}).${call}`);
  return {
    visitor: {
      Program: {
        // By now Babel has written its calls of `require`, and renamed any `require` or `module` of the file's own.
        exit({ node: program }) {
          babel.types.traverseFast(program, (node) => {
            if (node.type === "MetaProperty" && node.meta.name === "import") {
              Object.assign(node, native("importMetaOf(module)"), { loc: node.loc });
            }
            const specifier = generatedRequest(node);
            if (specifier !== undefined && isImported(specifier)) {
              Object.assign(node, native(`importFrom(module, ${JSON.stringify(specifier)})`));
            }
          });
        },
      },
    },
  };
}

function generatedRequest(node: t.Node): string | undefined {
  if (node.type !== "CallExpression" || !babel.types.isIdentifier(node.callee, { name: "require" }))
    return undefined;
  const [request] = node.arguments;
  return request?.type === "StringLiteral" && !request.loc ? request.value : undefined;
}
