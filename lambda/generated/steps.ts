//   while (a) b();  →  while (a) { _budget.step(); b(); }
import * as t from "@babel/types";
import { forEachChild, isFunction } from "../../plugin/source.js";

export const MAY_LOOP = /\b(for|while)\b/;

/** Says whether it met a function. */
export function countSteps(node: t.Node, budgetName: string): boolean {
  let hasFunctions = isFunction(node);
  forEachChild(t, node, (child) => (hasFunctions = countSteps(child, budgetName) || hasFunctions));
  if (t.isLoop(node)) {
    const step = t.memberExpression(t.identifier(budgetName), t.identifier("step"));
    node.body = t.blockStatement([t.expressionStatement(t.callExpression(step, [])), node.body]);
  }
  return hasFunctions;
}
