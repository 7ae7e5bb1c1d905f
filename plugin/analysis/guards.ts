// Which variables a condition or a statement shows to hold a value, neither null nor undefined.
import type * as t from "@babel/types";
import { innerOf, isLink, isNamed, unwrap } from "../syntax.js";

/** The names that are there wherever `test` has come out as `outcome`. */
export function provenBy(test: t.Node, outcome: boolean): t.Identifier[] {
  const node = unwrap(test);
  switch (node.type) {
    case "UnaryExpression":
      return node.operator === "!" ? provenBy(node.argument, !outcome) : [];
    case "LogicalExpression":
      if (node.operator !== (outcome ? "&&" : "||")) return [];
      return [...provenBy(node.left, outcome), ...provenBy(node.right, outcome)];
    case "BinaryExpression":
      return provenByComparison(node, outcome);
    default:
      return outcome ? provenPresent(node) : [];
  }
}

function provenByComparison({ operator, left, right }: t.BinaryExpression, outcome: boolean): t.Identifier[] {
  if (operator === "instanceof") return outcome ? provenPresent(left) : [];
  if (!/^[!=]==?$/.test(operator)) return [];
  const areEqual = outcome === operator.startsWith("=");
  if (left.type === "UnaryExpression" && left.operator === "typeof" && right.type === "StringLiteral") {
    const isOfValue = right.value !== "object" && right.value !== "undefined";
    return areEqual && isOfValue ? provenPresent(left.argument) : [];
  }
  const isNullish = right.type === "NullLiteral" || isNamed(right, "undefined");
  return isNullish && operator.length === 2 && !areEqual ? provenPresent(left) : [];
}

/** The names that are there wherever an expression's own value is. */
function provenPresent(expression: t.Node): t.Identifier[] {
  const node = unwrap(expression);
  if (node.type === "Identifier") return [node];
  return node.type === "OptionalMemberExpression" && node.optional ? provenPresent(node.object) : [];
}

/**
 * The names that are there in the statements after this one. A read proves nothing, since it may have been
 * repaired, but a write through a missing name throws.
 */
export function provenAfter(statement: t.Node): t.Identifier[] {
  if (statement.type === "IfStatement")
    return leaves(statement.consequent) ? provenBy(statement.test, false) : [];
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression")
    return [];
  let start = unwrap(statement.expression.left);
  if (!isLink(start)) return [];
  while (isLink(start)) start = unwrap(innerOf(start));
  return provenPresent(start);
}

function leaves(statement: t.Statement | undefined): boolean {
  if (statement?.type === "BlockStatement") return leaves(statement.body.at(-1));
  return /^(Return|Throw|Break|Continue)Statement$/.test(statement?.type ?? "");
}
