// `Math.min`, written out: `x > cap ? cap : x`, `if (x > cap) x = cap` and `if (x > cap) return cap`.
import type * as t from "@babel/types";
import { unwrap } from "../../syntax.js";
import type { Types } from "../../syntax.js";

/** The sides of a choice's comparison that give way to the other side when they are the greater. */
export function cappedBy(types: Types, choice: t.IfStatement | t.ConditionalExpression): t.Node[] {
  const test = unwrap(choice.test);
  if (test.type !== "BinaryExpression" || !/^[<>]=?$/.test(test.operator)) return [];
  const [greater, lesser] = test.operator.startsWith(">") ? [test.left, test.right] : [test.right, test.left];
  const gives = (branch: t.Node | null | undefined, side: t.Node): boolean => {
    const value = branch && valueGivenBy(branch);
    return !!value && types.isNodesEquivalent(value, unwrap(side));
  };
  return [
    ...(gives(choice.consequent, lesser) ? [greater] : []),
    ...(gives(choice.alternate, greater) ? [lesser] : []),
  ];
}

function valueGivenBy(branch: t.Node): t.Node | undefined {
  const node = unwrap(branch);
  switch (node.type) {
    case "BlockStatement":
      return node.body.length === 1 ? valueGivenBy(node.body[0]) : undefined;
    case "ExpressionStatement":
      return valueGivenBy(node.expression);
    case "ReturnStatement":
      return node.argument ? valueGivenBy(node.argument) : undefined;
    case "AssignmentExpression":
      return node.operator === "=" ? valueGivenBy(node.right) : undefined;
    default:
      return node;
  }
}
