// Where a site is said to be. Stored repairs are addressed this way, so these rules are part of their format.
import type * as t from "@babel/types";
import type { Place } from "../runtime/tooling/records.js";
import { isCall, isMember, isWrapper, unwrap } from "./syntax.js";

export const BYTE_ORDER_MARK = "\uFEFF";

const OPERATIONS = new Set(["BinaryExpression", "AssignmentExpression", "UpdateExpression"]);

export const isOperation = (node: t.Node): boolean => OPERATIONS.has(node.type);

/** The types of site of which several can start at one column. */
const NESTING: Partial<Record<Place["type"], (node: t.Node) => boolean>> = {
  call: isCall,
  operation: isOperation,
  read: isMember,
};

/**
 * A site is where its node starts. The exception is a call or a read whose property is named on a later line, as in a
 * chain of one link to a line: that is where the name is. A byte-order mark takes no column.
 *
 * The node of a "read" is its member expression, and that of a "value" has no parentheses or types around it.
 */
export function placeOf(node: t.Node, type: Place["type"], source: string): Place {
  let start = node.loc?.start ?? { line: 0, column: -1 };
  let nth = 0;
  const member = type === "call" && isCall(node) ? unwrap(node.callee) : type === "read" ? node : undefined;
  const name = member && isMember(member) ? member.property.loc?.start : undefined;
  const isAlike = NESTING[type];
  if (name && name.line > start.line) {
    start = name;
  } else if (isAlike) {
    for (let inner = leftmostChild(node); inner && inner.start === node.start; inner = leftmostChild(inner)) {
      if (isAlike(inner)) nth++;
    }
  }
  const column = start.column + (start.line === 1 && source.startsWith(BYTE_ORDER_MARK) ? 0 : 1);
  return { type, line: start.line, column: Math.max(column, 0), nth };
}

/** The same for every place of one site. */
export const keyOfPlace = ({ type, line, column, nth }: Place): string => `${type} ${line}:${column} ${nth}`;

function leftmostChild(node: t.Node): t.Node | undefined {
  if (node.type === "BinaryExpression" || node.type === "AssignmentExpression") return node.left;
  if (node.type === "UpdateExpression") return node.argument;
  if (node.type === "TaggedTemplateExpression") return node.tag;
  if (isCall(node)) return node.callee;
  if (isMember(node)) return node.object;
  return isWrapper(node) ? node.expression : undefined;
}
