// Where a site is said to be. Stored repairs are addressed this way, so these rules are part of their format.
import type * as t from "@babel/types";
import type { Place } from "../runtime/tooling.js";
import { isCall, isMember, isWrapper, unwrap } from "./syntax.js";

export const BYTE_ORDER_MARK = "\uFEFF";

const OPERATIONS = new Set(["BinaryExpression", "AssignmentExpression", "UpdateExpression"]);

export const isOperation = (node: t.Node): boolean => OPERATIONS.has(node.type);

/**
 * A site is where its node starts. The exception is a call whose method is named on a later line, as in a chain
 * of one call to a line: that is where the name is. A byte-order mark takes no column.
 */
export function placeOf(node: t.Node, type: Place["type"], source: string): Place {
  let start = node.loc?.start ?? { line: 0, column: -1 };
  let nth = 0;
  const callee = type === "call" && isCall(node) ? unwrap(node.callee) : undefined;
  const name = callee && isMember(callee) ? callee.property.loc?.start : undefined;
  if (name && name.line > start.line) {
    start = name;
  } else if (type === "call" || type === "operation") {
    const isAlike = type === "call" ? isCall : isOperation;
    for (let inner = leftmostChild(node); inner && inner.start === node.start; inner = leftmostChild(inner)) {
      if (isAlike(inner)) nth++;
    }
  }
  const column = start.column + (start.line === 1 && source.startsWith(BYTE_ORDER_MARK) ? 0 : 1);
  return { type, line: start.line, column: Math.max(column, 0), nth };
}

function leftmostChild(node: t.Node): t.Node | undefined {
  if (node.type === "BinaryExpression" || node.type === "AssignmentExpression") return node.left;
  if (node.type === "UpdateExpression") return node.argument;
  if (node.type === "TaggedTemplateExpression") return node.tag;
  if (isCall(node)) return node.callee;
  if (isMember(node)) return node.object;
  return isWrapper(node) ? node.expression : undefined;
}
