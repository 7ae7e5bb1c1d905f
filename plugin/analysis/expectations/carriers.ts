// The code that passes NaN and the infinities on: variables, arithmetic, `Math`, and the operators that choose.
import type * as t from "@babel/types";
import { isArithmetic, isCall } from "../../syntax.js";
import type { Call } from "../../syntax.js";
import { globalNameOf } from "../constants.js";
import { STRING } from "../facts.js";
import type { Facts } from "../facts.js";
import { lastCertainWrite, writesSeenBy } from "../flow.js";
import { EXPECTS_INFINITY, EXPECTS_NAN, EXPECTS_NO_ORDER } from "./results.js";
import type { Expect } from "./results.js";

const GIVES_A_NUMBER = /^(Math\.[^.]+|Number|(Number\.)?parse(Int|Float))$/;
const MAKES_NAN_OF_INFINITY = /^(Math\.(a?sin|a?cos|tan|atanh)|(Number\.)?parseInt)$/;

/** `results` are provided for where the value of `node` goes. Tells `expect` what that means for its sources. */
export function passBack(facts: Facts, node: t.Node, results: number, expect: Expect): void {
  const numeric = results & ~EXPECTS_NO_ORDER;
  if (isCall(node)) return passThroughCall(facts, node, numeric, expect);
  switch (node.type) {
    case "Identifier":
      return valuesSeenBy(facts, node).forEach((value) => expect(value, results));
    case "BinaryExpression":
    case "LogicalExpression":
      return passThroughOperator(facts, node, node.operator, results, expect);
    case "AssignmentExpression":
      if (node.operator === "=") return expect(node.right, results);
      return passThroughOperator(facts, node, node.operator.slice(0, -1), results, expect);
    case "UnaryExpression":
      return /^[+-]$/.test(node.operator) ? expect(node.argument, numeric) : undefined;
    case "UpdateExpression":
      return expect(node.argument, numeric);
    case "ConditionalExpression":
      expect(node.consequent, results);
      return expect(node.alternate, results);
    case "SequenceExpression":
      return expect(node.expressions.at(-1)!, results);
  }
}

/** For an operand of which an infinity becomes NaN. */
const withInfinityAsNaN = (results: number): number =>
  results & EXPECTS_NAN ? results | EXPECTS_INFINITY : results;

function passThroughCall(facts: Facts, call: Call, results: number, expect: Expect): void {
  const name = globalNameOf(facts, call.callee) ?? "";
  if (!GIVES_A_NUMBER.test(name)) return;
  for (const argument of call.arguments)
    expect(argument, MAKES_NAN_OF_INFINITY.test(name) ? withInfinityAsNaN(results) : results);
}

function passThroughOperator(
  facts: Facts,
  node: t.BinaryExpression | t.LogicalExpression | t.AssignmentExpression,
  operator: string,
  results: number,
  expect: Expect,
): void {
  const numeric = results & ~EXPECTS_NO_ORDER;
  const pass = (left: number, right: number): void => {
    expect(node.left, left);
    expect(node.right, right);
  };
  if (operator === "||" || operator === "??") pass(results, results);
  else if (operator === "&&") pass(results & (EXPECTS_NAN | EXPECTS_NO_ORDER), results);
  else if (operator === "%") pass(withInfinityAsNaN(numeric), numeric);
  else if (isArithmetic(operator) && (operator !== "+" || facts.knowledgeOf(node) !== STRING))
    pass(numeric, numeric);
  else if (/^[<>]=?$/.test(operator) && results & EXPECTS_NO_ORDER) pass(EXPECTS_NAN, EXPECTS_NAN);
}

function valuesSeenBy(facts: Facts, node: t.Identifier): t.Node[] {
  const variable = facts.variableOf(node);
  if (!variable) return [];
  const read = facts.readOf(node);
  const values = writesSeenBy(variable, read).map(({ value }) => value);
  if (variable.defaultValue && lastCertainWrite(variable, read) < 0) values.push(variable.defaultValue);
  return values.filter((value) => value !== undefined);
}
