// The calls that must not be soft, though a render may be on the stack: those whose errors the author catches, and
// those that an async function makes before it first waits, where a loader checks permissions.
import type * as t from "@babel/types";
import type { Facts } from "../../analysis/facts.js";
import { forEachChild, isFunction, isJsx } from "../../syntax.js";
import type { Types } from "../../syntax.js";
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
export function callsBeforeWaiting(types: Types, facts: Facts, body: t.Node, entersHoles = false): t.Node[] {
  const calls: t.Node[] = [];

  /** Says whether the node has certainly waited by its end. */
  function scan(node: t.Node): boolean {
    if (isFunction(node) || (isJsx(node) && !entersHoles) || node.type === "ClassBody") return false;
    if (node.type === "CallExpression" && mayRunViewCode(facts, node) && canBeDeferred(types, node)) {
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

function mayRunViewCode(facts: Facts, call: t.CallExpression): boolean {
  const root = rootOf(call);
  if (/^(set[A-Z]|then$|catch$|finally$)/.test(calleeName(call))) return false;
  return root.type === "ThisExpression" || !!facts.variableOf(root) || call.arguments.some(isFunction);
}
