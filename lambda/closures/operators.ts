// Each operator has a closure of its own, so that an engine compiles it for the types that it meets.
import type * as t from "@babel/types";
import type { BinaryOperator } from "../../plugin/source.js";
import { mayBeZero } from "../../runtime/helpers.js";
import type { OperationSite } from "../shortcuts/operation-site.js";
import { isSuspect } from "../shortcuts/result-site.js";
import type { ResultSite } from "../shortcuts/result-site.js";

/** Evaluates one node, given the lambda's arguments and then any variables of its own. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Any operator may meet any value.
export type Evaluate = (args: unknown[]) => any;

type Unary = (a: Evaluate) => Evaluate;
type Binary = (a: Evaluate, b: Evaluate) => Evaluate;

export const UNARY: Partial<Record<t.UnaryExpression["operator"], Unary>> = {
  "-": (a) => (args) => -a(args),
  "+": (a) => (args) => +a(args),
  "!": (a) => (args) => !a(args),
  "~": (a) => (args) => ~a(args),
  typeof: (a) => (args) => typeof a(args),
  void: (a) => (args) => void a(args),
};

export const BINARY: Partial<Record<(t.BinaryExpression | t.LogicalExpression)["operator"], Binary>> = {
  "+": (a, b) => (args) => a(args) + b(args),
  "-": (a, b) => (args) => a(args) - b(args),
  "*": (a, b) => (args) => a(args) * b(args),
  "<": (a, b) => (args) => a(args) < b(args),
  "<=": (a, b) => (args) => a(args) <= b(args),
  ">": (a, b) => (args) => a(args) > b(args),
  ">=": (a, b) => (args) => a(args) >= b(args),
  "==": (a, b) => (args) => a(args) == b(args),
  "!=": (a, b) => (args) => a(args) != b(args),
  "===": (a, b) => (args) => a(args) === b(args),
  "!==": (a, b) => (args) => a(args) !== b(args),
  "&": (a, b) => (args) => a(args) & b(args),
  "|": (a, b) => (args) => a(args) | b(args),
  "^": (a, b) => (args) => a(args) ^ b(args),
  "<<": (a, b) => (args) => a(args) << b(args),
  ">>": (a, b) => (args) => a(args) >> b(args),
  ">>>": (a, b) => (args) => a(args) >>> b(args),
  "&&": (a, b) => (args) => a(args) && b(args),
  "||": (a, b) => (args) => a(args) || b(args),
  "??": (a, b) => (args) => a(args) ?? b(args),
};

const ON_NUMBERS: Record<BinaryOperator, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
};

/** Two numbers need no site, unless the second is a divisor that fails the runtime's inline test. */
export function atSite(operator: BinaryOperator, a: Evaluate, b: Evaluate, site: OperationSite): Evaluate {
  const compute = ON_NUMBERS[operator];
  const divides = operator === "/" || operator === "%";
  return (args) => {
    const left = a(args);
    const right = b(args);
    const isSound = typeof left === "number" && typeof right === "number" && !(divides && mayBeZero(right));
    return isSound ? compute(left, right) : site.operate(left, right);
  };
}

/** `**` in wide code. */
export function checkedPower(a: Evaluate, b: Evaluate, site: OperationSite, check: ResultSite): Evaluate {
  return (args) => {
    const left = a(args);
    const right = b(args);
    const result =
      typeof left === "number" && typeof right === "number" ? left ** right : site.operate(left, right);
    return isSuspect(result) ? check.replace(result, [left, right], undefined) : result;
  };
}
