// Small expressions that several rewrites build.
import type * as t from "@babel/types";
import type { Types } from "../syntax.js";

export const undefinedValue = (t: Types): t.Expression => t.unaryExpression("void", t.numericLiteral(0));

export const isUndefined = (t: Types, value: t.Expression): t.Expression =>
  t.binaryExpression("===", value, undefinedValue(t));

export const anyOf = (t: Types, tests: t.Expression[]): t.Expression =>
  tests.reduce((left, right) => t.logicalExpression("||", left, right));

export const sequence = (t: Types, steps: t.Expression[], value: t.Expression): t.Expression =>
  steps.length === 0 ? value : t.sequenceExpression([...steps, value]);

/**
 * Splits `(a, b, value)` into its steps and its value. A site starts with the steps of its leftmost operand,
 * so a long chain comes out flat: nested, it would overflow the stack of every tool that reads it.
 */
export function splitSteps(expression: t.Expression): [steps: t.Expression[], value: t.Expression] {
  // The user's own `(0, f)` is there for a reason.
  if (expression.type !== "SequenceExpression" || expression.start !== undefined) return [[], expression];
  const value = expression.expressions.pop()!;
  return [expression.expressions, value];
}

/** Gives a replacement the place and the comments of the original, for source maps and coverage. */
export function replacing(original: t.Node, replacement: t.Expression): t.Expression {
  replacement.loc = original.loc;
  replacement.leadingComments = original.leadingComments;
  replacement.trailingComments = original.trailingComments;
  return replacement;
}
