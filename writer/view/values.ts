// What the source shows about a value in view code.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import {
  calledMember,
  isArithmetic,
  isCall,
  isMember,
  isNamed,
  literalKey,
  unwrap,
} from "../../plugin/source.js";
import { calleeNameOf, contains, isOnlyTested, withoutWrappers, withWrappers } from "../source/effects.js";

const GIVES_A_LIST =
  /^(map|flat(Map)?|filter|sort|toSorted|reverse|toReversed|split|from|keys|values|entries)$/;
const TESTS_ITS_RESULTS = /^(filter|some|every|find(Last)?(Index)?)$/;

const isComparison = (node: t.Node): boolean =>
  t.isBinaryExpression(node) && /^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator);

const isMathCall = (node: t.Node): boolean => {
  const member = calledMember(node);
  return !!member && isNamed(unwrap(member.object), "Math");
};

/** Whether a hole gives a list, markup or a boolean. No placeholder takes the place of those. */
export function givesNoText(hole: NodePath): boolean {
  const { node } = withoutWrappers(hole);
  if (!isCall(node))
    return isComparison(node) || t.isArrayExpression(node) || t.isUnaryExpression(node, { operator: "!" });
  const name = calleeNameOf(node);
  if (calledMember(node) && GIVES_A_LIST.test(name)) return true;
  return /^render/.test(name) || calleeHas(withoutWrappers(hole), t.isJSX);
}

/** Whether a value goes to a function of this source that builds a string, which may keep its other parts. */
export function goesIntoSentence(value: NodePath, hole: NodePath): boolean {
  const buildsString = (node: t.Node): boolean =>
    t.isTemplateLiteral(node) ||
    (t.isBinaryExpression(node) && [node.left, node.right].some((side) => t.isStringLiteral(side)));
  const around = value.getAncestry().slice(1);
  return around.slice(0, around.indexOf(hole) + 1).some((path) => calleeHas(path, buildsString));
}

function calleeHas({ node, scope }: NodePath, test: (node: t.Node) => boolean): boolean {
  const declaration =
    isCall(node) && t.isIdentifier(node.callee) && scope.getBinding(node.callee.name)?.path.node;
  return !!declaration && contains(declaration, test);
}

/** Whether a value is only tested or compared, where NaN and `undefined` do alike. */
export function onlyDecides(value: NodePath): boolean {
  const path = withWrappers(value);
  const holder = resultHolderOf(path)?.parent;
  return (
    isOnlyTested(path) ||
    isComparison(path.parent) ||
    (!!holder && TESTS_ITS_RESULTS.test(calleeNameOf(holder)))
  );
}

/** The function that returns a value. */
export function resultHolderOf({ key, parent, parentPath }: NodePath): NodePath | undefined {
  const isResult = t.isReturnStatement(parent) || (key === "body" && t.isArrowFunctionExpression(parent));
  return isResult ? parentPath!.find((path) => path.isFunction())! : undefined;
}

/** Whether `undefined` would become NaN or an invalid date here. */
export function isComputedWith(value: NodePath): boolean {
  const { parent, listKey } = withWrappers(value);
  if (t.isBinaryExpression(parent) || t.isAssignmentExpression(parent) || t.isUnaryExpression(parent)) {
    return isArithmetic(parent.operator.replace(/=$/, ""));
  }
  const callee = listKey === "arguments" && "callee" in parent ? unwrap(parent.callee) : undefined;
  return (
    !!callee &&
    (isMathCall(parent) || (t.isIdentifier(callee) && /^(Date|Number|parse(Int|Float))$/.test(callee.name)))
  );
}

/** Whether the source shows that an expression is a number. */
export function isNumber(expression: NodePath, followsName = true): boolean {
  const { node, scope } = withoutWrappers(expression);
  if (t.isBinaryExpression(node)) return isArithmetic(node.operator) && node.operator !== "+";
  if (isMember(node)) return literalKey(node) === "length";
  if (isCall(node) && calleeNameOf(node) === "reduce") return t.isNumericLiteral(node.arguments[1]);
  if (isCall(node)) return isMathCall(node) || /^(Number|parse(Int|Float))$/.test(calleeNameOf(node));
  const binding = followsName && t.isIdentifier(node) ? scope.getBinding(node.name) : undefined;
  const declarator =
    binding?.constant && binding.path.isVariableDeclarator({ id: binding.identifier }) && binding.path;
  return !!declarator && !!declarator.node.init && isNumber(declarator.get("init") as NodePath, false);
}
