// Which expressions are there for their effect: their value is unused, or is awaited.
import type * as t from "@babel/types";
import { calledMember, isCall, literalKey, nameOfKey, unwrap } from "../syntax.js";
import type { Call } from "../syntax.js";

const IGNORES_ITS_CALLBACK =
  /^(forEach|set(Timeout|Interval|Immediate)|queueMicrotask|requestAnimationFrame|add(Event)?Listener|on|once|subscribe|finally|use(Layout)?Effect)$/;
const HANDLER = /^on[A-Z]/;

/** The expressions that `node` evaluates for their effect. Of `a && b` or `a ? b : c`, those are the branches. */
export function evaluatedForEffect(node: t.Node): t.Node[] {
  const found: t.Node[] = [];
  const pending = partsForEffect(node).filter((part) => !!part);
  while (pending.length > 0) {
    const part = unwrap(pending.pop()!);
    if (part.type === "ConditionalExpression") pending.push(part.consequent, part.alternate);
    else if (part.type === "LogicalExpression") pending.push(part.right);
    else if (part.type === "SequenceExpression") pending.push(part.expressions.at(-1)!);
    else found.push(part);
  }
  return found;
}

function partsForEffect(node: t.Node): (t.Node | null | undefined)[] {
  if (isCall(node)) return partsOfCall(node);
  switch (node.type) {
    case "ExpressionStatement":
      return [node.expression];
    case "AwaitExpression":
      return [node.argument];
    case "UnaryExpression":
      return node.operator === "void" ? [node.argument] : [];
    case "SequenceExpression":
      return node.expressions.slice(0, -1);
    case "ForStatement":
      return [node.init, node.update];
    case "ForOfStatement":
      return node.await ? [node.right] : [];
    case "JSXAttribute": {
      const { name, value } = node;
      const isHandler = name.type === "JSXIdentifier" && HANDLER.test(name.name);
      return isHandler && value?.type === "JSXExpressionContainer" ? [bareBodyOf(value.expression)] : [];
    }
    default:
      return [];
  }
}

function partsOfCall(call: Call): (t.Node | null | undefined)[] {
  const member = calledMember(call);
  const name = (member ? literalKey(member) : nameOfKey(unwrap(call.callee))) ?? "";
  const parts = IGNORES_ITS_CALLBACK.test(name) ? call.arguments.map(bareBodyOf) : [];
  if (!member) return parts;
  // What is used as a promise is as good as awaited.
  if (/^(then|catch|finally)$/.test(name)) return [...parts, member.object];
  const [first] = call.arguments;
  if (!first || nameOfKey(unwrap(member.object)) !== "Promise" || !/^(all|allSettled|any|race)$/.test(name))
    return parts;
  if (first.type === "ArrayExpression") return first.elements;
  return isCall(first) && calledMember(first) ? first.arguments.map(bareBodyOf) : [];
}

function bareBodyOf(callback: t.Node): t.Node | undefined {
  const node = unwrap(callback);
  return node.type === "ArrowFunctionExpression" && node.body.type !== "BlockStatement"
    ? node.body
    : undefined;
}
