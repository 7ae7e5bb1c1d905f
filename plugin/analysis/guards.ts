// Which variables a condition or a statement shows to hold a value, neither null nor undefined.
import type * as t from "@babel/types";
import { innerOf, isLink, isNamed, unwrap } from "../syntax.js";

/** The names that are there wherever `test` has come out as `outcome`. */
export function provenBy(test: t.Node, outcome: boolean): t.Node[] {
  const node = unwrap(test);
  switch (node.type) {
    case "Identifier":
      return outcome ? [node] : [];
    case "OptionalMemberExpression":
      return outcome && node.optional ? provenBy(node.object, true) : [];
    case "UnaryExpression":
      return node.operator === "!" ? provenBy(node.argument, !outcome) : [];
    case "LogicalExpression":
      if (node.operator !== (outcome ? "&&" : "||")) return [];
      return [...provenBy(node.left, outcome), ...provenBy(node.right, outcome)];
    case "BinaryExpression":
      return provenByComparison(node, outcome);
    default:
      return [];
  }
}

function provenByComparison({ operator, left, right }: t.BinaryExpression, outcome: boolean): t.Node[] {
  if (operator === "instanceof") return provenBy(left, outcome);
  if (!/^[!=]==?$/.test(operator)) return [];
  const areEqual = outcome === operator.startsWith("=");
  if (left.type === "UnaryExpression" && left.operator === "typeof" && right.type === "StringLiteral") {
    return provenBy(left.argument, areEqual && right.value !== "object" && right.value !== "undefined");
  }
  const isNullish = right.type === "NullLiteral" || isNamed(right, "undefined");
  return provenBy(left, isNullish && operator.length === 2 && !areEqual);
}

/**
 * The names that are there in the statements after this one. A read proves nothing, since it may have been
 * repaired, but a write through a missing name throws.
 */
export function provenAfter(statement: t.Node): t.Node[] {
  if (statement.type === "IfStatement")
    return leaves(statement.consequent) ? provenBy(statement.test, false) : [];
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression")
    return [];
  let start = unwrap(statement.expression.left);
  if (!isLink(start)) return [];
  while (isLink(start)) start = unwrap(innerOf(start));
  return provenBy(start, true);
}

function leaves(statement: t.Statement | undefined): boolean {
  if (statement?.type === "BlockStatement") return leaves(statement.body.at(-1));
  return /^(Return|Throw|Break|Continue)Statement$/.test(statement?.type ?? "");
}
