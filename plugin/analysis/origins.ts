// Which module a variable comes from, by `import` or by `require`.
import type * as t from "@babel/types";
import { isMember, isNamed, literalKey, nameOfKey, unwrap } from "../syntax.js";
import { keysOfNames } from "./patterns.js";

export interface Origin {
  readonly module: string;
  /** Undefined for the module as a whole, and for its default export, which often is the same. */
  readonly name: string | undefined;
}

export type Imported = [local: string, origin: Origin];

const originOf = (module: string, name?: string): Origin => ({
  module,
  name: name === "default" ? undefined : name,
});

export function importedBy({ source, specifiers }: t.ImportDeclaration): Imported[] {
  return specifiers.map((specifier) => [
    specifier.local.name,
    originOf(source.value, specifier.type === "ImportSpecifier" ? nameOfKey(specifier.imported) : undefined),
  ]);
}

/** Reads `a = require("m")`, `a = require("m").b` and `{ a, b: c } = require("m")`. */
export function requiredBy(target: t.Node, value: t.Node): Imported[] {
  const node = unwrap(value);
  const module = moduleOf(isMember(node) ? unwrap(node.object) : node);
  if (module === undefined) return [];
  if (target.type === "Identifier")
    return [[target.name, originOf(module, isMember(node) ? literalKey(node) : undefined)]];
  return keysOfNames(target).map(([local, key]) => [local, originOf(module, key)]);
}

function moduleOf(node: t.Node): string | undefined {
  if (node.type === "TSExternalModuleReference") return node.expression.value;
  if (node.type !== "CallExpression" || !isNamed(node.callee, "require")) return undefined;
  const [first] = node.arguments;
  return first?.type === "StringLiteral" ? first.value : undefined;
}
