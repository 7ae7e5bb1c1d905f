// Finds the operations whose NaN or Infinity the author has provided for, by walking back from each test for one.
import type * as t from "@babel/types";
import { EXPECTS_INFINITY, EXPECTS_NAN } from "../../runtime/tooling/table.js";
import { forEachChild, isArithmetic, isCall, isNamed, unwrap } from "../syntax.js";
import type { Call, Types } from "../syntax.js";
import {
  callsMath,
  globalNameOf,
  isNumber,
  quotientOfLiterals,
  specialValueOf,
  withoutSign,
} from "./constants.js";
import { STRING } from "./facts.js";
import type { Facts } from "./facts.js";
import { isOverwritten, reaches } from "./flow.js";

export const EXPECTS_ALL = EXPECTS_NAN | EXPECTS_INFINITY;

const TESTS = new Map([
  ["isFinite", EXPECTS_ALL],
  ["Number.isFinite", EXPECTS_ALL],
  ["isNaN", EXPECTS_NAN],
  ["Number.isNaN", EXPECTS_NAN],
]);

const COMPARISON = /^([!=]==?|[<>]=?)$/;
const WORD = /NaN|[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const SAYS_SO = /^(neg|pos|[npm])?inf(inity|inite|ty)?$|^nan$/i;

/** For each operation and call, which of its results are expected. Most have no entry. */
export function findExpectations(types: Types, facts: Facts, root: t.Node): ReadonlyMap<t.Node, number> {
  const finder = new Finder(facts);
  const search = (node: t.Node): void => {
    finder.examine(node);
    forEachChild(types, node, search);
  };
  search(root);
  finder.expectSignsOfZero();
  return finder.expected;
}

class Finder {
  readonly expected = new Map<t.Node, number>();
  private readonly compared = new Set<t.Node>();
  /** Each `1 / x` that is given to a variable, with that variable's name in the assignment. */
  private readonly reciprocals: [quotient: t.Node, target: t.Node][] = [];

  constructor(private readonly facts: Facts) {}

  examine(node: t.Node): void {
    if (isCall(node)) return this.examineCall(node);
    switch (node.type) {
      case "BinaryExpression":
        if (COMPARISON.test(node.operator)) this.examineComparison(node.operator, node.left, node.right);
        break;
      case "SwitchStatement":
        for (const { test } of node.cases) if (test) this.examineComparison("===", node.discriminant, test);
        break;
      case "VariableDeclarator":
        if (node.init) this.noteReciprocal(node.init, node.id);
        break;
      case "AssignmentExpression":
        if (node.operator === "=") this.noteReciprocal(node.right, node.left);
        break;
    }
    if (node.type !== "BinaryExpression" && node.type !== "UnaryExpression") return;
    const name = this.facts.nameOf(node);
    const constant = withoutSign(node);
    if (
      name &&
      quotientOfLiterals(constant) !== undefined &&
      name.match(WORD)?.some((word) => SAYS_SO.test(word))
    ) {
      this.expected.set(constant, EXPECTS_ALL);
    }
  }

  /** `1 / x` in a variable that is only compared tells -0 from 0, as it does when it is compared itself. */
  expectSignsOfZero(): void {
    const { facts } = this;
    for (const [quotient, target] of this.reciprocals) {
      const variable = facts.variableOf(target);
      const { step } = facts.readOf(target);
      const write = variable?.writes.find((each) => each.step > step);
      if (!variable || !write) continue;
      const reads = facts.readsOf(variable).filter((node) => reaches(variable, write, facts.readOf(node)));
      if (reads.length > 0 && reads.every((node) => this.compared.has(node)))
        this.expectHere(quotient, EXPECTS_ALL);
    }
  }

  private examineCall({ callee, arguments: [first, second] }: Call): void {
    const name = first && globalNameOf(this.facts, callee);
    if (name === "Object.is" && second) this.examineComparison("is", first, second);
    else if (name && TESTS.has(name)) this.expect(first, TESTS.get(name)!);
  }

  private examineComparison(operator: string, left: t.Node, right: t.Node): void {
    for (const [side, other] of [
      [unwrap(left), unwrap(right)],
      [unwrap(right), unwrap(left)],
    ]) {
      const special = specialValueOf(this.facts, other);
      if (special === Infinity) this.expect(side, EXPECTS_INFINITY);
      // No operator finds NaN equal to anything, even to itself.
      const isSelfTest = side.type === "Identifier" && isNamed(other, side.name);
      if (operator === "is" ? Number.isNaN(special) : isSelfTest) this.expect(side, EXPECTS_NAN);

      if (isCanary(operator, other)) continue;
      this.compared.add(side);
      const quotient = tellingQuotientIn(side);
      if (quotient) this.expectHere(quotient, EXPECTS_ALL);
    }
  }

  private noteReciprocal(value: t.Node, target: t.Node): void {
    const [quotient, name] = [tellingQuotientIn(value), unwrap(target)];
    if (quotient && name.type === "Identifier") this.reciprocals.push([quotient, name]);
  }

  private expectHere(node: t.Node, results: number): boolean {
    const known = this.expected.get(node) ?? 0;
    this.expected.set(node, known | results);
    return (known | results) !== known;
  }

  /** Marks an expression, and all that its value is computed from. */
  private expect(expression: t.Node, results: number): void {
    // Not recursive, since generated code may compute one value in thousands of steps.
    for (const pending = [expression]; pending.length > 0;) {
      const node = unwrap(pending.pop()!);
      if (this.expectHere(node, results)) pending.push(...this.sourcesOf(node));
    }
  }

  private sourcesOf(node: t.Node): t.Node[] {
    const { facts } = this;
    if (isCall(node))
      return callsMath(facts, node) || globalNameOf(facts, node.callee) === "Number" ? node.arguments : [];
    switch (node.type) {
      case "Identifier":
        return this.valuesSeenBy(node);
      case "BinaryExpression":
        return isArithmetic(node.operator) && facts.knowledgeOf(node) !== STRING
          ? [node.left, node.right]
          : [];
      case "AssignmentExpression":
        if (/^(&&)?=$/.test(node.operator)) return [node.right];
        return /^(\|\||\?\?)=$/.test(node.operator) || isArithmetic(node.operator.slice(0, -1))
          ? [node.left, node.right]
          : [];
      case "UnaryExpression":
        return /^[+-]$/.test(node.operator) ? [node.argument] : [];
      case "UpdateExpression":
        return [node.argument];
      case "ConditionalExpression":
        return [node.consequent, node.alternate];
      case "LogicalExpression":
        return node.operator === "&&" ? [node.right] : [node.left, node.right];
      case "SequenceExpression":
        return node.expressions.slice(-1);
      default:
        return [];
    }
  }

  private valuesSeenBy(node: t.Identifier): t.Node[] {
    const variable = this.facts.variableOf(node);
    if (!variable) return [];
    const read = this.facts.readOf(node);
    const values = variable.writes
      .filter((write) => reaches(variable, write, read))
      .map(({ value }) => value);
    if (!isOverwritten(variable, -1, read)) values.push(variable.defaultValue);
    return values.filter((value) => value !== undefined);
  }
}

/** `1 / x`, `-1 / x` or `0 / 0`: a quotient that can be compared for no other reason than its infinity or NaN. */
function tellingQuotientIn(expression: t.Node): t.Node | undefined {
  const node = withoutSign(expression);
  const isReciprocal =
    node.type === "BinaryExpression" && node.operator === "/" && isNumber(withoutSign(node.left), 1);
  return isReciprocal || quotientOfLiterals(node) !== undefined ? node : undefined;
}

/** Users test with `1 / zero === 0` that a function was compiled. */
const isCanary = (operator: string, other: t.Node): boolean => !/[<>]/.test(operator) && isNumber(other, 0);
