// Which of the values that stand in for a missing one do a loop no harm, because they speak for its end.
import type * as t from "@babel/types";
import { callOnEmpty, emptyProperty } from "../../../runtime/tooling/empties.js";
import { isCall, isMember, literalKey, unwrap } from "../../syntax.js";
import type { Link } from "../../syntax.js";
import { globalNameOf, numberOf } from "../constants.js";
import type { Facts } from "../facts.js";
import { methodOf } from "./changes.js";
import type { Condition } from "./conditions.js";

/** A set of the `STAND_INS`, as bits. */
export type Harmless = number;

const STAND_INS = [undefined, null, 0, -1, "", false, true];

const where = (test: (value: unknown) => boolean): Harmless =>
  STAND_INS.reduce<Harmless>((set, value, index) => (test(value) ? set | (1 << index) : set), 0);

export const NONE: Harmless = 0;
export const ZERO = where((value) => value === 0);
export const EVERY = where(() => true);

export const includes = (harmless: Harmless, value: unknown): boolean =>
  STAND_INS.some((each, index) => each === value && harmless & (1 << index));

/** The methods whose result on an empty list or text is the same for any argument that a loop would pass. */
const FIXED_RESULT =
  /^(includes|(last)?[iI]ndexOf|some|every|find\w*|at|slice|join|trim\w*|charAt|subs\w+|(start|end)sWith)$/;

export function yieldsHarmlessly(link: Link, harmless: Harmless): boolean {
  if (isMember(link)) return includes(harmless, emptyProperty(literalKey(link) ?? ""));
  const method = methodOf(link);
  if (!FIXED_RESULT.test(method)) return false;
  return includes(harmless, callOnEmpty(method, [/^(some|every|find)/.test(method) ? Boolean : "?"]));
}

const COMPARE: Record<string, (a: never, b: never) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a == b,
  "!=": (a, b) => a != b,
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
};

export const isComparison = (node: t.Node): node is t.BinaryExpression =>
  node.type === "BinaryExpression" && node.operator in COMPARE;

export type Operand = readonly [node: t.Node, harmless: Harmless];

/** The values that a condition for another turn looks at, each with the stand-ins that make it fail. */
export function operandsOf(facts: Facts, { test, needs, equals }: Condition): Operand[] {
  const node = unwrap(test);
  if (typeof needs !== "boolean") return [[node, NONE]];
  if (equals) return sidesOf(facts, "===", [node, equals], needs);
  if (node.type === "UnaryExpression" && node.operator === "!")
    return operandsOf(facts, { test: node.argument, needs: !needs });
  if (node.type === "LogicalExpression" && node.operator !== "??")
    return [node.left, node.right].flatMap((part) => operandsOf(facts, { test: part, needs }));
  if (node.type === "BinaryExpression" && node.operator === "instanceof")
    return [[node.left, needs ? EVERY : NONE]];
  if (isComparison(node)) return sidesOf(facts, node.operator, [node.left, node.right], needs);
  if (isCall(node) && node.arguments.length > 0 && globalNameOf(facts, node.callee) === "Array.isArray")
    return [[node.arguments[0], needs ? EVERY : NONE]];
  return [[node, where((value) => !!value !== needs)]];
}

function sidesOf(facts: Facts, operator: string, sides: t.Node[], needs: boolean): Operand[] {
  return sides.map(unwrap).map((node, index) => {
    const other = likelyValueOf(facts, sides[1 - index], operator);
    if (!other) return [node, NONE];
    const fails = (value: unknown): boolean => {
      const [a, b] = (index === 0 ? [value, other[0]] : [other[0], value]) as never[];
      return COMPARE[operator](a, b) !== needs;
    };
    const isType = node.type === "UnaryExpression" && node.operator === "typeof";
    return isType ? [node.argument, where((value) => fails(typeof value))] : [node, where(fails)];
  });
}

/** For the `a` of `a - 1`, given what is harmless for the difference. */
export const beforeSubtracting = (amount: number, harmless: Harmless): Harmless =>
  where((value) => typeof value === "number" && includes(harmless, value - amount));

/** A literal's value. Whatever else is put in order is taken to be positive. */
function likelyValueOf(facts: Facts, expression: t.Node, operator: string): [unknown] | undefined {
  const node = unwrap(expression);
  if (node.type === "StringLiteral" || node.type === "BooleanLiteral") return [node.value];
  if (node.type === "NullLiteral") return [null];
  if (facts.isGlobal(node, "undefined") || (node.type === "UnaryExpression" && node.operator === "void"))
    return [undefined];
  const number = numberOf(facts, node);
  return number !== undefined || /[<>]/.test(operator) ? [number ?? 1] : undefined;
}
