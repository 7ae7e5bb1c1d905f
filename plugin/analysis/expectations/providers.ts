// The code that turns NaN or an infinity back into an ordinary value, and so provides for it.
import type * as t from "@babel/types";
import { argumentCount, isCall, isNamed, unwrap } from "../../syntax.js";
import type { Call, Types } from "../../syntax.js";
import { globalNameOf, specialValueOf } from "../constants.js";
import type { Facts } from "../facts.js";
import { cappedBy } from "./caps.js";
import { EXPECTS_ALL, EXPECTS_INFINITY, EXPECTS_NAN, EXPECTS_NO_ORDER, EXPECTS_OVERFLOW } from "./results.js";
import type { Expect } from "./results.js";

const BY_FUNCTION = new Map([
  ["isFinite", EXPECTS_ALL],
  ["Number.isFinite", EXPECTS_ALL],
  ["Number.isInteger", EXPECTS_ALL],
  ["Number.isSafeInteger", EXPECTS_ALL],
  ["Math.imul", EXPECTS_ALL],
  ["Math.clz32", EXPECTS_ALL],
  ["isNaN", EXPECTS_NAN],
  ["Number.isNaN", EXPECTS_NAN],
  ["Boolean", EXPECTS_NAN],
  ["Math.atan", EXPECTS_INFINITY],
  ["Math.atan2", EXPECTS_INFINITY],
  ["Math.tanh", EXPECTS_INFINITY],
  ["Math.sign", EXPECTS_INFINITY],
]);

const BITWISE = /^([&|^]|<<|>>>?)=?$/;
const COMPARISON = /^([!=]==?|[<>]=?)$/;

/** Tells `expect` what `node` provides for in each of its operands. */
export function findProvided(types: Types, facts: Facts, node: t.Node, expect: Expect): void {
  if (isCall(node)) return findInCall(facts, node, expect);
  switch (node.type) {
    case "IfStatement":
    case "ConditionalExpression":
      for (const capped of cappedBy(types, node)) expect(capped, EXPECTS_INFINITY);
      return expect(node.test, EXPECTS_NAN);
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
      if (node.test) expect(node.test, EXPECTS_NAN);
      return;
    case "ExpressionStatement": {
      // `a && b();` is an `if`. Where its value is used, `&&` passes NaN on.
      const expression = unwrap(node.expression);
      if (expression.type === "LogicalExpression" && expression.operator === "&&")
        expect(expression.left, EXPECTS_NAN);
      return;
    }
    case "UnaryExpression":
      if (node.operator === "!") expect(node.argument, EXPECTS_NAN | EXPECTS_NO_ORDER);
      if (node.operator === "~") expect(node.argument, EXPECTS_ALL);
      return;
    case "LogicalExpression":
    case "BinaryExpression":
    case "AssignmentExpression":
      return findInOperation(facts, node, expect);
    case "SwitchStatement":
      for (const { test } of node.cases)
        if (test) findInComparison(facts, "===", node.discriminant, test, expect);
  }
}

function findInOperation(
  facts: Facts,
  { operator, left, right }: t.LogicalExpression | t.BinaryExpression | t.AssignmentExpression,
  expect: Expect,
): void {
  if (operator === "||" || operator === "||=") expect(left, EXPECTS_NAN);
  else if (operator === "/" || operator === "/=") expect(right, EXPECTS_OVERFLOW);
  else if (COMPARISON.test(operator)) findInComparison(facts, operator, left, right, expect);
  else if (BITWISE.test(operator)) for (const operand of [left, right]) expect(operand, EXPECTS_ALL);
}

function findInCall(facts: Facts, call: Call, expect: Expect): void {
  const [first, second] = call.arguments;
  const name = first && globalNameOf(facts, call.callee);
  if (!name) return;
  if (name === "Object.is" && second) return findInComparison(facts, "is", first, second, expect);
  const results = BY_FUNCTION.get(name) ?? (bounds(name, call) ? EXPECTS_INFINITY : 0);
  if (results) for (const argument of call.arguments) expect(argument, results);
}

/** Whether a function that is finite for only some infinite arguments is written so as to be. */
function bounds(name: string, call: Call): boolean {
  if (name === "Math.min" || name === "Math.max") return argumentCount(call) !== 1;
  return (name === "Math.exp" || name === "Math.expm1") && startsWithMinus(call.arguments[0]);
}

/** As the exponent of a decay does: `-t / tau`. */
function startsWithMinus(expression: t.Node): boolean {
  let node = unwrap(expression);
  while (node.type === "BinaryExpression" && /^[*/]$/.test(node.operator)) node = unwrap(node.left);
  return node.type === "UnaryExpression" && node.operator === "-";
}

function findInComparison(facts: Facts, operator: string, left: t.Node, right: t.Node, expect: Expect): void {
  for (const [side, other] of [
    [unwrap(left), unwrap(right)],
    [unwrap(right), unwrap(left)],
  ]) {
    const special = specialValueOf(facts, other);
    if (special === Infinity) expect(side, EXPECTS_INFINITY);
    // No operator finds NaN equal to anything, even to itself.
    const isSelfTest = side.type === "Identifier" && isNamed(other, side.name);
    if (operator === "is" ? Number.isNaN(special) : isSelfTest) expect(side, EXPECTS_NAN);
  }
}
