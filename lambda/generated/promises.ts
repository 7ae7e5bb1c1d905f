//   f(async () => {…})  →  _budget.note(f(_budget.noting(async () => {…})))
//
// An async function that runs out of steps rejects its promise. If nobody waits for that, as when the call itself
// has thrown, the process would end. So the budget learns of each promise that the body may drop.
import * as t from "@babel/types";
import { forEachChild, isFunction } from "../../plugin/source.js";

export const MAY_PROMISE = /\b(async|Promise|then)\b/;

/** The async functions that are passed to a call, which may drop their promises as `forEach` does. */
export function asyncArguments(root: t.Node): Set<t.Node> {
  const names = new Set<string>();
  const passed: t.Node[] = [];
  const isAsync = (node: t.Node | null | undefined): boolean => !!node && isFunction(node) && !!node.async;
  const search = (node: t.Node): void => {
    if (node.type === "CallExpression") passed.push(...node.arguments);
    const value = node.type === "VariableDeclarator" ? node.init : node;
    if (isAsync(value) && "id" in node && node.id?.type === "Identifier") names.add(node.id.name);
    forEachChild(t, node, search);
  };
  search(root);
  return new Set(
    passed.filter((node) => (node.type === "Identifier" ? names.has(node.name) : isAsync(node))),
  );
}

/** Of rewritten code. `callbacks` are its `asyncArguments`, found before the rewrite. */
export function notePromises(root: t.Node, callbacks: ReadonlySet<t.Node>, budgetName: string): void {
  const wrap = (node: t.Node, method: string): void => {
    const callee = t.memberExpression(t.identifier(budgetName), t.identifier(method));
    Object.assign(node, t.callExpression(callee, [{ ...node } as t.Expression]));
  };
  // A promise that is awaited has a handler, and an endless loop may make millions of them.
  const walk = (node: t.Node, isAwaited: boolean, inAsync: boolean): void => {
    const isAsync = isFunction(node) ? !!node.async : inAsync;
    forEachChild(t, node, (child, key) => {
      const isItsValue =
        key === "consequent" ||
        key === "alternate" ||
        (t.isSequenceExpression(node) && child === node.expressions.at(-1));
      const isReturned =
        node.type === "ReturnStatement" ||
        (node.type === "ArrowFunctionExpression" && key === "body" && t.isExpression(child));
      walk(
        child,
        node.type === "AwaitExpression" || (isAsync && isReturned) || (isAwaited && isItsValue),
        isAsync,
      );
    });
    if (callbacks.has(node)) wrap(node, "noting");
    else if (!isAwaited && (node.type === "CallExpression" || node.type === "NewExpression"))
      wrap(node, "note");
  };
  walk(root, false, false);
}
