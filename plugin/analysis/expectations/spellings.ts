// The divisions that are a way to spell something else: Infinity, NaN, or the sign of a zero.
import type * as t from "@babel/types";
import { isCall, unwrap } from "../../syntax.js";
import { globalNameOf, isNumber, quotientOfLiterals, withoutSign } from "../constants.js";
import type { Facts } from "../facts.js";
import { writesSeenBy } from "../flow.js";
import type { Outline } from "../outline.js";

const COMPARISON = /^([!=]==?|[<>]=?)$/;
const WORD = /NaN|[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const SAYS_SO = /^(neg|pos|[npm])?inf(inity|inite|ty)?$|^nan$/i;

/** Whether `node` is `1 / x`, `-1 / x` or `0 / 0`, and is only compared or has a name that says what it is. */
export function isSpelling(facts: Facts, outline: Outline, node: t.Node): boolean {
  if (node.type !== "BinaryExpression" || node.operator !== "/") return false;
  const isConstant = quotientOfLiterals(node) !== undefined;
  if (!isConstant && !isNumber(withoutSign(node.left), 1)) return false;
  let signed: t.Node = node;
  while (withoutSign(outline.parentOf(signed) ?? outline.nodes[0]) === node)
    signed = outline.parentOf(signed)!;
  const name = facts.nameOf(unwrap(signed)) ?? facts.nameOf(signed);
  if (isConstant && name?.match(WORD)?.some((word) => SAYS_SO.test(word))) return true;
  const reads = readsOfValue(facts, outline, signed);
  return reads.length > 0 && reads.every((read) => isCompared(facts, outline, read));
}

/** The reads of the variable that a value is given to, or else the value itself. */
function readsOfValue(facts: Facts, outline: Outline, value: t.Node): t.Node[] {
  const user = outline.userOf(value);
  const isAssigned = user?.type === "AssignmentExpression" && user.operator === "=";
  const target = isAssigned ? unwrap(user.left) : user?.type === "VariableDeclarator" ? user.id : undefined;
  const variable = target && facts.variableOf(target);
  if (!variable) return [value];
  return facts
    .readsOf(variable)
    .filter((read) =>
      writesSeenBy(variable, facts.readOf(read)).some((write) => write.value === (isAssigned ? user : value)),
    );
}

function isCompared(facts: Facts, outline: Outline, value: t.Node): boolean {
  const user = outline.userOf(value);
  const otherOf = (sides: t.Node[]): t.Node => unwrap(sides[unwrap(sides[0]) === unwrap(value) ? 1 : 0]);
  if (user?.type === "BinaryExpression" && COMPARISON.test(user.operator))
    return /[<>]/.test(user.operator) || !isCanary(otherOf([user.left, user.right]));
  if (user?.type === "SwitchStatement") return user.cases.some(({ test }) => test && !isCanary(test));
  if (user && isCall(user) && user.arguments.length > 1)
    return globalNameOf(facts, user.callee) === "Object.is" && !isCanary(otherOf(user.arguments));
  return user?.type === "SwitchCase";
}

/** Users test with `1 / zero === 0` that a function was compiled. */
const isCanary = (other: t.Node): boolean => isNumber(other, 0);
