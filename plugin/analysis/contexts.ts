// Finds the globals that a file makes contexts of, as in `context(JSON)` and `{ contexts: [Number] }`.
import type * as t from "@babel/types";
import { forEachChild, isCall, isMember, literalKey, nameOfKey, unwrap } from "../syntax.js";
import type { Types } from "../syntax.js";
import type { Facts } from "./facts.js";
import type { Variable } from "./scope.js";

const HOLDS_VALUES = /^(ArrayExpression|ObjectExpression|SpreadElement)$/;

export function globalContextsIn(types: Types, facts: Facts, root: t.Node): Set<string> {
  const names = new Set<string>();
  const followed = new Set<Variable>();

  const add = (expression: t.Node | undefined): void => {
    const node = expression && unwrap(expression);
    if (!node) return;
    if (HOLDS_VALUES.test(node.type)) return forEachChild(types, node, add);
    if (node.type === "ObjectProperty") return add(node.value);
    if (node.type !== "Identifier") return;
    const variable = facts.variableOf(node);
    if (!variable) return void names.add(node.name);
    if (followed.has(variable)) return;
    followed.add(variable);
    variable.values.forEach(add);
  };

  const nameOf = (callee: t.Node): string | undefined =>
    isMember(callee) ? literalKey(callee) : (facts.variableOf(callee)?.origin?.name ?? nameOfKey(callee));

  const search = (node: t.Node): void => {
    if (isCall(node) && nameOf(unwrap(node.callee)) === "context") add(node.arguments[0]);
    if (node.type === "ObjectProperty" && nameOfKey(node.key) === "contexts") add(node.value);
    forEachChild(types, node, search);
  };

  search(root);
  return names;
}
