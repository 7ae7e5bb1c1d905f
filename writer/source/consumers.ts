// What takes a value apart, other than the next link of its chain.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { calledMember, isNamed, literalKey, unwrap } from "../../plugin/source.js";
import { withWrappers } from "./effects.js";

/** The pattern, loop, spread, `yield*`, `in` or call that would throw if this value were missing. */
export function consumerOf(value: NodePath): NodePath | undefined {
  const { key, listKey, parent, parentPath } = withWrappers(value);
  const consumer = parentPath!;
  if (
    (key === "init" && t.isVariableDeclarator(parent)) ||
    (key === "right" && /^Assignment/.test(parent.type))
  ) {
    const target = consumer.get(key === "init" ? "id" : "left") as NodePath;
    return target.isObjectPattern() || target.isArrayPattern() ? target : undefined;
  }
  const takes =
    (key === "right" && (t.isForOfStatement(parent) || t.isBinaryExpression(parent, { operator: "in" }))) ||
    (t.isSpreadElement(parent) && !t.isObjectExpression(consumer.parent)) ||
    t.isYieldExpression(parent, { delegate: true }) ||
    (listKey === "arguments" && key === 0 && asksForKeys(consumer));
  return takes ? consumer : undefined;
}

function asksForKeys({ node, scope }: NodePath): boolean {
  const callee = calledMember(node);
  if (!callee || !isNamed(unwrap(callee.object), "Object") || scope.getBinding("Object")) return false;
  return /^(keys|values|entries)$/.test(literalKey(callee) ?? "");
}
