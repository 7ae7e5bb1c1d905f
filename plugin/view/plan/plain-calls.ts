// A render may start an async function, which runs on until it first waits. That is where a loader checks permissions,
// so the calls that it makes there must not be soft.
import type * as t from "@babel/types";
import type { Facts } from "../../analysis/facts.js";
import { forEachChild, isCall, isFunction, isJsx } from "../../syntax.js";
import type { Call, Types } from "../../syntax.js";
import { calleeName, canBeDeferred, rootOf } from "../syntax.js";

/** The children of these may be skipped, but for the one under this key. */
const SURELY_RUNS: Partial<Record<t.Node["type"], string>> = {
  ConditionalExpression: "test",
  DoWhileStatement: "",
  ForInStatement: "right",
  ForOfStatement: "right",
  ForStatement: "init",
  IfStatement: "test",
  LabeledStatement: "",
  LogicalExpression: "left",
  OptionalCallExpression: "",
  SwitchStatement: "discriminant",
  WhileStatement: "test",
};

/** The outermost calls that `body` may make before it has waited, and that may run view code. */
export function callsBeforeWaiting(types: Types, facts: Facts, body: t.Node): t.Node[] {
  const calls: t.Node[] = [];

  /** Says whether the node has certainly waited by its end. */
  function scan(node: t.Node): boolean {
    if (isFunction(node) || isJsx(node) || node.type === "ClassBody") return false;
    if (
      (isCall(node) || node.type === "NewExpression") &&
      mayRunViewCode(facts, node) &&
      canBeDeferred(types, node)
    ) {
      calls.push(node);
      return false;
    }
    let hasWaited = false;
    forEachChild(types, node, (child, key) => {
      if (!hasWaited) hasWaited = scan(child) && (SURELY_RUNS[node.type] ?? key) === key;
    });
    return hasWaited || node.type === "AwaitExpression";
  }

  scan(body);
  return calls;
}

function mayRunViewCode(facts: Facts, call: Call | t.NewExpression): boolean {
  const root = rootOf(call.callee);
  const variable = facts.variableOf(root);
  // The setter of a state is taken from a pattern, and so has no value in the source.
  const isSetter =
    root === call.callee &&
    variable?.kind === "lexical" &&
    !variable.values[0] &&
    /^set[A-Z]/.test(variable.name);
  if (isSetter || /^(then|catch|finally)$/.test(calleeName(call))) return false;
  return root.type === "ThisExpression" || !!variable || call.arguments.some(isFunction);
}
