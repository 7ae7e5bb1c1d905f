// Recognises the standard globals, and the ways to spell NaN and Infinity.
import type * as t from "@babel/types";
import { isMember, literalKey, unwrap } from "../syntax.js";
import type { Facts } from "./facts.js";
import { GLOBAL_OBJECT } from "./standard-globals.js";

/** Follows a variable that is only ever given one value, as in `const INFINITY = 1 / 0`, to that value. */
function resolve(facts: Facts, expression: t.Node): t.Node {
  let node = unwrap(expression);
  // The limit ends cycles such as `var a = b, b = a`.
  for (let hops = 0; hops < 4; hops++) {
    const variable = facts.variableOf(node);
    const value = variable?.kind !== "parameter" && variable?.values.length === 1 && variable.values[0];
    if (!value) break;
    node = unwrap(value);
  }
  return node;
}

/** What an expression spells from a global on: `Number.isNaN`, also for `globalThis.Number["isNaN"]`. */
export function globalNameOf(facts: Facts, expression: t.Node, depth = 3): string | undefined {
  const node = resolve(facts, expression);
  if (node.type === "Identifier") {
    const variable = facts.variableOf(node);
    if (!variable) return node.name;
    const part = variable.values.length === 1 ? variable.destructured : undefined;
    return part && memberName(facts, part.from, part.key, depth);
  }
  return isMember(node) ? memberName(facts, node.object, literalKey(node), depth) : undefined;
}

function memberName(
  facts: Facts,
  object: t.Node,
  key: string | undefined,
  depth: number,
): string | undefined {
  const holder = depth > 0 && globalNameOf(facts, object, depth - 1);
  if (!holder) return undefined;
  return GLOBAL_OBJECT.test(holder) ? key : `${holder}.${key ?? "?"}`;
}

export const callsMath = (facts: Facts, call: t.CallExpression | t.OptionalCallExpression): boolean =>
  /^Math\.[^.]+$/.test(globalNameOf(facts, call.callee) ?? "");

export function withoutSign(expression: t.Node): t.Node {
  const node = unwrap(expression);
  return node.type === "UnaryExpression" && /^[+-]$/.test(node.operator) ? withoutSign(node.argument) : node;
}

export const isNumber = (node: t.Node, value: number): boolean =>
  node.type === "NumericLiteral" && node.value === value;

/** The value of `1 / 0`, `-1 / 0` or `0 / 0`, without its sign. */
export function quotientOfLiterals(node: t.Node): number | undefined {
  if (node.type !== "BinaryExpression" || node.operator !== "/") return undefined;
  if (!isNumber(withoutSign(node.right), 0)) return undefined;
  const dividend = withoutSign(node.left);
  return isNumber(dividend, 1) ? Infinity : isNumber(dividend, 0) ? NaN : undefined;
}

/** Infinity for either infinity and NaN for NaN, however they are spelt. */
export function specialValueOf(facts: Facts, expression: t.Node): number | undefined {
  const node = withoutSign(resolve(facts, withoutSign(expression)));
  const name = globalNameOf(facts, node) ?? "";
  if (/^(Infinity|Number\.(POSITIVE|NEGATIVE)_INFINITY)$/.test(name)) return Infinity;
  return /^(Number\.)?NaN$/.test(name) ? NaN : quotientOfLiterals(node);
}

/** The value of a numeric literal with any sign, also where a constant stands for it. */
export function numberOf(facts: Facts, expression: t.Node): number | undefined {
  const node = resolve(facts, expression);
  const isNegative = node.type === "UnaryExpression" && node.operator === "-";
  const literal = isNegative ? resolve(facts, node.argument) : node;
  if (literal.type !== "NumericLiteral" && literal.type !== "BigIntLiteral") return undefined;
  return (isNegative ? -1 : 1) * Number(literal.value);
}
