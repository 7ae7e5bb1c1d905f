// Questions about nodes that the parts of view mode share.
import type * as t from "@babel/types";
import { STRING } from "../analysis/facts.js";
import type { Facts } from "../analysis/facts.js";
import {
  calledMember,
  forEachChild,
  innerOf,
  isCall,
  isFunction,
  isJsx,
  isLink,
  isMember,
  literalKey,
  unwrap,
} from "../syntax.js";
import type { Types } from "../syntax.js";

/** `f` for both `f(…)` and `o.f(…)`, and "" for any other node. */
export function calleeName(node: t.Node): string {
  const callee = isCall(node) && unwrap(node.callee);
  if (!callee) return "";
  return callee.type === "Identifier" ? callee.name : (isMember(callee) && literalKey(callee)) || "";
}

export const isHookCall = (node: t.Node): boolean => /^use([A-Z\d]|$)/.test(calleeName(node));

/** A call such as `rows.map(f)`, whose callback has run by the time that it returns. */
export const walksAList = (node: t.Node): boolean =>
  !!calledMember(node) &&
  /^(forEach|map|flatMap|filter|some|every|find(Last)?(Index)?|reduce(Right)?|sort|toSorted|from)$/.test(
    calleeName(node),
  );

/** A read that gives 0 for a missing value. */
export const isCount = (node: t.Node): boolean =>
  isMember(node) && /^(length|size)$/.test(literalKey(node) ?? "");

export const isStringCall = (facts: Facts, node: t.Node): node is t.CallExpression =>
  node.type === "CallExpression" &&
  facts.isGlobal(node.callee, "String") &&
  node.arguments.length === 1 &&
  node.arguments[0].type !== "SpreadElement";

export const isPlus = (node: t.Node): node is t.BinaryExpression =>
  node.type === "BinaryExpression" && node.operator === "+";

/** A template, `String(…)`, or a `+` or `+=` that certainly joins text. */
export function buildsString(facts: Facts, node: t.Node): boolean {
  if (node.type === "TemplateLiteral" || isStringCall(facts, node)) return true;
  const adds = isPlus(node) || (node.type === "AssignmentExpression" && node.operator === "+=");
  return adds && facts.knowledgeOf(node) === STRING;
}

export function rootOf(chain: t.Node): t.Node {
  let node = unwrap(chain);
  while (isLink(node)) node = unwrap(innerOf(node));
  return node;
}

/** Whether any node that is evaluated with `root` passes the test. Functions are not entered, nor JSX unless asked. */
export function someEvaluated(
  types: Types,
  root: t.Node,
  test: (node: t.Node) => boolean,
  entersJsx = false,
): boolean {
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop()!;
    if (test(node)) return true;
    if (!isFunction(node) && (entersJsx || !isJsx(node)))
      forEachChild(types, node, (child) => pending.push(child));
  }
  return false;
}

/** Whether an expression would do the same in an arrow function, for the engine and for React's tools. */
export const canBeDeferred = (types: Types, root: t.Node): boolean =>
  !someEvaluated(
    types,
    root,
    (node) =>
      node.type === "AwaitExpression" ||
      node.type === "YieldExpression" ||
      isHookCall(node) ||
      (isCall(node) && (node.callee.type === "Super" || calleeName(node) === "eval")),
    true,
  );

/** The expressions that a function returns. */
export function resultsOf(types: Types, { body }: t.Function): t.Node[] {
  if (body.type !== "BlockStatement") return [body];
  const results: t.Node[] = [];
  const search = (node: t.Node): void => {
    if (node.type === "ReturnStatement" && node.argument) results.push(node.argument);
    else if (!isFunction(node) && !types.isExpression(node)) forEachChild(types, node, search);
  };
  search(body);
  return results;
}

/** The expressions of which one gives `node` its value, if it only chooses among them. */
export function branchesOf(node: t.Node): t.Node[] | undefined {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "LogicalExpression") return [node.left, node.right];
  if (node.type === "AssignmentExpression" && /^(\|\||&&|\?\?)?=$/.test(node.operator)) return [node.right];
  return node.type === "SequenceExpression" ? node.expressions.slice(-1) : undefined;
}

/** Of one of a variable's values, which may be a whole assignment. */
export const givenValue = (value: t.Node): t.Node =>
  unwrap(value.type === "AssignmentExpression" ? value.right : value);
