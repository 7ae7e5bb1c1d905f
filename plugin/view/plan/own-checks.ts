// Where the author of view code has dealt with a bad value, so that their own handling comes first.
import type * as t from "@babel/types";
import { isNumber } from "../../analysis/constants.js";
import type { Facts } from "../../analysis/facts.js";
import { provenBy } from "../../analysis/guards.js";
import type { Variable } from "../../analysis/scope.js";
import { calledMember, isCall, unwrap } from "../../syntax.js";
import type { Types } from "../../syntax.js";
import { calleeName, givenValue } from "../syntax.js";

export class OwnChecks {
  /** As NaN, such a count would fail the test for an empty list. */
  readonly testedForZero = new Set<Variable>();
  /** Values that are compared with the text that a formatter makes of a bad value. */
  readonly testedForGarbage = new Set<t.Node>();
  private readonly testedForPresence = new Set<Variable | undefined>();
  private readonly ordered = new Set<t.Node>();

  constructor(
    private readonly types: Types,
    private readonly facts: Facts,
  ) {}

  examine(node: t.Node): void {
    if (node.type === "IfStatement" || node.type === "ConditionalExpression") this.noteTest(node.test);
    else if (node.type === "LogicalExpression") this.noteTest(node.left);
    else if (node.type === "BinaryExpression") this.noteComparison(node);
    else if (isCall(node) && calledMember(node) && /^(sort|toSorted)$/.test(calleeName(node)))
      this.types.traverseFast(node.arguments[0], (part) => void this.ordered.add(part));
  }

  /** Whether a `new Date(time)` only puts things in order, or stands beside a test of whether there is a time. */
  allowsDateFromNull(date: t.NewExpression): boolean {
    const variable = this.facts.variableOf(unwrap(date.arguments[0]));
    return this.ordered.has(date) || (!!variable && this.testedForPresence.has(variable));
  }

  private noteTest(test: t.Node): void {
    for (const name of [...provenBy(test, true), ...provenBy(test, false)])
      this.testedForPresence.add(this.facts.variableOf(name));
    if (test.type === "BinaryExpression" && test.right.type === "NullLiteral")
      this.testedForPresence.add(this.facts.variableOf(test.left));
  }

  private noteComparison({ operator, left, right }: t.BinaryExpression): void {
    if (!/^([!=]==?|[<>]=?)$/.test(operator)) return;
    this.ordered.add(unwrap(left)).add(unwrap(right));
    const variable = this.facts.variableOf(left);
    if (variable && isNumber(right, operator === "<" ? 1 : 0) && operator[0] !== ">")
      this.testedForZero.add(variable);
    if (right.type !== "StringLiteral" || !/^(NaN|Invalid [Dd]ate)$/.test(right.value)) return;
    for (const value of variable?.values ?? [left]) if (value) this.testedForGarbage.add(givenValue(value));
  }
}
