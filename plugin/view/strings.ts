// Each part of a string that people will read is a hole, so that a bad one does not blank its sentence.
//
//   `Hi ${name}`  →  `Hi ${_part(name, _views, 0)}`
//   given + rest  →  _plus(given, rest, _views, 0)
import type * as t from "@babel/types";
import { replacing } from "../rewrite/build.js";
import { visitChild } from "../rewrite/children.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { isArithmetic, leftChainOf, unwrap } from "../syntax.js";
import { addHoleSite, rewriteHole } from "./holes.js";
import type { HoleOptions } from "./holes.js";
import type { Certainty } from "./plan/text-flow.js";
import { buildsString } from "./syntax.js";

export function rewriteString(rewriter: Rewriter, node: t.Node, certainty: Certainty): t.Node {
  const options = { isConditional: certainty === "maybe" };
  const part = (each: t.Node): t.Expression => rewriteHole(rewriter, each, "part", options);
  switch (node.type) {
    case "TemplateLiteral":
      node.expressions = node.expressions.map(part);
      return node;
    case "CallExpression":
      node.arguments = node.arguments.map(part);
      return node;
    case "AssignmentExpression":
      visitChild(rewriter, node, "left");
      node.right = part(node.right);
      return node;
    default: {
      const plus = node as t.BinaryExpression;
      if (!buildsString(rewriter.facts, plus)) return rewriteUnknownPlus(rewriter, plus, options);
      // A walk that recursed into a long string would overflow the stack.
      const chain = leftChainOf(plus);
      const joins = chain.slice(chain.findLastIndex((each) => !buildsString(rewriter.facts, each)) + 1);
      joins[0].left = part(joins[0].left);
      for (const join of joins) join.right = part(join.right);
      return plus;
    }
  }
}

function rewriteUnknownPlus(rewriter: Rewriter, node: t.BinaryExpression, options: HoleOptions): t.Node {
  const operands = [node.left, node.right].map(unwrap);
  // One operand that is worked out is not enough: `price + price * tax` gives "n/aNaN".
  const isSum = operands.some(({ type }) => type === "NumericLiteral") || operands.every(isWorkedOut);
  const site = isSum ? undefined : addHoleSite(rewriter, node, "part", options);
  visitChild(rewriter, node, "left");
  visitChild(rewriter, node, "right");
  if (site === undefined) return node;
  return replacing(
    node,
    rewriter.helper("plus", [node.left as t.Expression, node.right, ...rewriter.address(site)]),
  );
}

const isWorkedOut = (node: t.Node): boolean =>
  node.type === "BinaryExpression" && isArithmetic(node.operator) && node.operator !== "+";
