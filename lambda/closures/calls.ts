import type { CallSite } from "../shortcuts/call-site.js";
import { isSuspect } from "../shortcuts/result-site.js";
import type { ResultSite } from "../shortcuts/result-site.js";
import type { Evaluate } from "./operators.js";

const { apply } = Reflect;

export function callOf(site: CallSite, callee: Evaluate, operands: readonly Evaluate[]): Evaluate {
  return (args) => site.call(callee(args), undefined, evaluateAll(operands, args));
}

export function methodCallOf(
  site: CallSite,
  object: Evaluate,
  name: string,
  operands: readonly Evaluate[],
): Evaluate {
  return (args) => {
    const receiver = object(args);
    return site.call(receiver[name], receiver, evaluateAll(operands, args));
  };
}

/** A function of `Math` with as many arguments as it takes, which is no site. */
export function mathCallOf(math: Evaluate, name: string, [a, b]: readonly Evaluate[]): Evaluate {
  if (b) return (args) => math(args)[name](a(args), b(args));
  return a ? (args) => math(args)[name](a(args)) : (args) => math(args)[name]();
}

/** The same in wide code. */
export function checkedMathCallOf(
  math: Evaluate,
  name: string,
  operands: readonly Evaluate[],
  site: ResultSite,
): Evaluate {
  return (args) => {
    const receiver = math(args);
    const method = receiver[name];
    const values = evaluateAll(operands, args);
    const result = apply(method, receiver, values);
    return isSuspect(result) ? site.replace(result, values, name) : result;
  };
}

function evaluateAll(operands: readonly Evaluate[], args: unknown[]): unknown[] {
  const values = new Array<unknown>(operands.length);
  for (let index = 0; index < operands.length; index++) values[index] = operands[index](args);
  return values;
}
