// What may be done with an expression, other than evaluating it exactly once.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { isCall, isMember, isWrapper, literalKey, unwrap } from "../../plugin/source.js";

/** Whether it can go unevaluated. To Babel's pure expressions this adds globals and property reads. */
export function canSkip({ node, scope }: NodePath): boolean {
  const isInert = (expression: t.Node): boolean => {
    const inner = unwrap(expression);
    return partsOf(inner)?.every(isInert) ?? scope.isPure(inner);
  };
  return isInert(node);
}

/** Whether it can be evaluated twice: only names, literals and property reads can. */
export function canRepeat(path: NodePath): boolean {
  const isRead = (expression: t.Node): boolean => {
    const node = unwrap(expression);
    if (isMember(node)) return isRead(node.object);
    if (node.type === "UnaryExpression") return t.isNumericLiteral(node.argument);
    return /^(Identifier|ThisExpression|Super|(Numeric|BigInt|String|Boolean|Null)Literal)$/.test(node.type);
  };
  return isRead(path.node) && canSkip(path);
}

/** The operands of an expression that does nothing but read and combine them. */
function partsOf(node: t.Node): t.Node[] | undefined {
  if (node.type === "Identifier" || node.type === "Super") return [];
  if (isMember(node)) return node.computed ? [node.object, node.property] : [node.object];
  if (t.isBinary(node)) return [node.left, node.right];
  if (node.type === "ConditionalExpression") return [node.test, node.consequent, node.alternate];
  if (node.type === "ArrayExpression") return node.elements.filter((element) => element !== null);
  if (node.type === "ObjectExpression") return node.properties;
  if (node.type === "ObjectProperty") return [node.key, node.value];
  if (node.type === "TemplateLiteral") return node.expressions;
  if (node.type === "UnaryExpression" && node.operator !== "delete") return [node.argument];
  return undefined;
}

/** The path with the parentheses and type syntax around it. */
export function withWrappers(path: NodePath): NodePath {
  return path.key === "expression" && isWrapper(path.parent) ? withWrappers(path.parentPath!) : path;
}

export function withoutWrappers(path: NodePath): NodePath {
  return isWrapper(path.node) ? withoutWrappers(path.get("expression") as NodePath) : path;
}

/** Whether nothing reads the value of an expression. */
export function isDiscarded(expression: NodePath): boolean {
  const { node, key, parent, parentPath } = withWrappers(expression);
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "ForStatement":
      return key !== "test";
    case "UnaryExpression":
      return parent.operator === "void";
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isDiscarded(parentPath!);
    case "LogicalExpression":
    case "ConditionalExpression":
      return key !== "left" && key !== "test" && isDiscarded(parentPath!);
    case "ArrowFunctionExpression": {
      const consumer = parentPath!.parent;
      return isCall(consumer) && isMember(consumer.callee) && literalKey(consumer.callee) === "forEach";
    }
    default:
      return false;
  }
}

/** Whether any falsy value would do as well as another in an expression's place. */
export function isOnlyTested(expression: NodePath): boolean {
  const { key, parent, parentPath } = withWrappers(expression);
  if (parent.type === "UnaryExpression") return parent.operator === "!";
  if (parent.type !== "LogicalExpression") return key === "test" && parent.type !== "SwitchCase";
  if (key === "left" && parent.operator !== "&&") return parent.operator === "||";
  return isOnlyTested(parentPath!);
}

/** Whether an expression has this `await` or `yield` of its function in it. */
export function pausesWith(path: NodePath, type: "AwaitExpression" | "YieldExpression"): boolean {
  let found = path.type === type;
  path.traverse({
    enter(inner) {
      if (inner.isFunction()) inner.skip();
      found ||= inner.type === type;
    },
  });
  return found;
}

export function contains(root: t.Node, test: (node: t.Node) => boolean): boolean {
  let isFound = false;
  t.traverseFast(root, (node) => void (isFound ||= test(node)));
  return isFound;
}

/** `f` for both `f(…)` and `o.f(…)`, and "" for any other node. */
export function calleeNameOf(node: t.Node): string {
  const callee = isCall(node) ? unwrap(node.callee) : undefined;
  return t.isIdentifier(callee) ? callee.name : (callee && isMember(callee) && literalKey(callee)) || "";
}
