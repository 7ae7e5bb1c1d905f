import type * as t from "@babel/types";
import { isMember, unwrap } from "../syntax.js";

/** Whether evaluating `expression` certainly leaves this function's variables as they are. */
export function assignsNothing(expression: t.Node, depth = 6): boolean {
  const node = unwrap(expression);
  const all = (...children: t.Node[]): boolean =>
    depth > 0 && children.every((child) => assignsNothing(child, depth - 1));
  if (isMember(node)) return all(node.object) && (!node.computed || all(node.property));
  if (node.type === "BinaryExpression") return all(node.left, node.right);
  if (node.type === "UnaryExpression") return all(node.argument);
  if (node.type === "CallExpression") return all(node.callee, ...node.arguments);
  return /^(Identifier|ThisExpression|(Numeric|String|BigInt|Boolean|Null)Literal)$/.test(node.type);
}

/** Whether evaluating `expression` runs no code, and reads nothing that could change. */
export function isInert(expression: t.Node): boolean {
  const node = unwrap(expression);
  if (node.type === "UnaryExpression") return node.argument.type === "NumericLiteral";
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  if (node.type === "ObjectExpression") return node.properties.length === 0;
  return /^((Numeric|String|BigInt|Boolean|Null)Literal|(Arrow)?FunctionExpression)$/.test(node.type);
}
