//   a - o.b  →  (_t0 = o.b, a === void 0 || _t0 === void 0 ? _operateAt(a, _t0, 0) : a - _t0)
//   a / b    →  a === void 0 || _mayBeZero(b) ? _operateAt(a, b, 0) : a / b
//
// The operator and the branch stay at the site. Engines compile a branch that was never taken to nothing, and keep
// numbers unboxed; inside a shared helper, one fault anywhere would slow every site.
// An operand that cannot be undefined is not tested, nor is a divisor that is a literal.
import type * as t from "@babel/types";
import { EXPECTS_NAN } from "../../runtime/tooling/table.js";
import { withoutSign } from "../analysis/constants.js";
import { assignsNothing } from "../analysis/effects.js";
import { EXPECTS_ALL } from "../analysis/expectations/results.js";
import { STRING, UNKNOWN } from "../analysis/facts.js";
import type { Knowledge } from "../analysis/facts.js";
import { isArithmetic, unwrap } from "../syntax.js";
import type { BinaryOperator } from "../syntax.js";
import { anyOf, isUndefined, replacing, sequence, splitSteps } from "./build.js";
import { checksResultOf, withCheck } from "./finite-results.js";
import { locate } from "./rewriter.js";
import type { Rewriter } from "./rewriter.js";
import { holding, inTemporary, repeated } from "./temporaries.js";

/** An arithmetic site, as decided before its operands are rewritten. */
export interface Operation {
  readonly node: t.BinaryExpression | t.AssignmentExpression;
  readonly operator: BinaryOperator;
  readonly site: number;
  readonly testsDivisor: boolean;
  readonly testsLeft: boolean;
  readonly testsRight: boolean;
  readonly testsResult: boolean;
  readonly repeatsLeft: boolean;
  readonly repeatsRight: boolean;
}

/** Undefined if the operation cannot fault, or is not to be repaired. */
export function planOperation(
  rewriter: Rewriter,
  node: Operation["node"],
  operator: BinaryOperator,
): Operation | undefined {
  if (rewriter.endsLoop(node)) return undefined;
  const { facts } = rewriter;
  const left = knowledgeOf(rewriter, node.left);
  const right = knowledgeOf(rewriter, node.right);
  const divides = (operator === "/" || operator === "%") && !isNonZeroLiteral(node.right);
  if (operator === "+" && (left === STRING || right === STRING)) return undefined;
  const expects = rewriter.expectedOf(node);
  const mayLackOperand = (left === UNKNOWN || right === UNKNOWN) && !(expects & EXPECTS_NAN);
  // Between BigInts a division throws, and so reaches no test.
  const isProvidedFor = expects === EXPECTS_ALL && [node.left, node.right].some(isNumberLiteral);
  const testsResult = operator === "**" && checksResultOf(rewriter, node) && !isFinitePower(node);
  if (!mayLackOperand && !testsResult && (!divides || isProvidedFor)) return undefined;
  const repeatsRight = facts.isRepeatable(node.right);
  return {
    node,
    operator,
    site: rewriter.addSite(node, "operation", operator),
    testsDivisor: divides,
    testsLeft: left === UNKNOWN,
    testsRight: right === UNKNOWN,
    testsResult,
    // With no temporary, the left operand is read after the right one.
    repeatsLeft:
      facts.isRepeatable(node.left) && facts.isInitialised(node.left) && assignsNothing(node.right),
    repeatsRight,
  };
}

export function rewriteBinary(rewriter: Rewriter, node: t.BinaryExpression): t.Expression {
  const { t } = rewriter;
  const operation = isArithmetic(node.operator) ? planOperation(rewriter, node, node.operator) : undefined;
  const [steps, left] = splitSteps(rewriter.visit(node.left));
  if (operation) return replacing(node, buildOperation(rewriter, operation, left, steps));
  node.left = left;
  node.right = rewriter.visit(node.right);
  return steps.length === 0 ? node : locate(sequence(t, steps, node), node);
}

/** Rewrites the right operand, and joins it to a left one that is already rewritten. */
export function buildOperation(
  rewriter: Rewriter,
  operation: Operation,
  leftValue: t.Expression,
  steps: t.Expression[] = [],
): t.Expression {
  const { t } = rewriter;
  const { node, operator, site } = operation;
  const left = operation.repeatsLeft ? repeated(rewriter, leftValue) : inTemporary(rewriter, leftValue);
  const held = left.inTemporary ? 1 : 0;
  const rightValue = holding(rewriter, held, () => rewriter.visit(node.right));
  if (left.inTemporary) steps.push(left.first);
  const right = operation.repeatsRight
    ? repeated(rewriter, rightValue)
    : inTemporary(rewriter, rightValue, held);
  if (right.inTemporary) steps.push(right.first);
  const tests: t.Expression[] = [];
  if (operation.testsLeft) tests.push(isUndefined(t, locate(left.again(), node)));
  if (operation.testsDivisor) tests.push(rewriter.helper("mayBeZero", [locate(right.again(), node)]));
  else if (operation.testsRight) tests.push(isUndefined(t, locate(right.again(), node)));
  const operands = (): t.Expression[] => [left.again(), right.again()];
  let value: t.Expression = t.binaryExpression(operator, locate(left.again(), node), right.again());
  if (tests.length > 0)
    value = t.conditionalExpression(
      anyOf(t, tests),
      rewriter.faulting("operate", operands(), site, node),
      value,
    );
  if (operation.testsResult)
    value = withCheck(rewriter, { value, args: operands(), site, held: held + +right.inTemporary }, node);
  return sequence(t, steps, value);
}

function isFinitePower({ left, right }: Operation["node"]): boolean {
  const [base, exponent] = [unwrap(left), unwrap(right)];
  return (
    base.type === "NumericLiteral" &&
    exponent.type === "NumericLiteral" &&
    Number.isFinite(base.value ** exponent.value)
  );
}

function knowledgeOf({ facts, region }: Rewriter, operand: t.Node): Knowledge {
  // A rerun may skip the statement that assigns a variable.
  return region.mode === "rerun" && unwrap(operand).type === "Identifier"
    ? UNKNOWN
    : facts.knowledgeOf(operand);
}

const isNumberLiteral = (node: t.Node): boolean => withoutSign(node).type === "NumericLiteral";

function isNonZeroLiteral(expression: t.Node): boolean {
  const node = unwrap(expression);
  if (node.type === "UnaryExpression" && node.operator === "-") return isNonZeroLiteral(node.argument);
  return (node.type === "NumericLiteral" || node.type === "BigIntLiteral") && Number(node.value) !== 0;
}
