import { resultOf } from "../../model/actions.js";
import type { Kind, LoadedSite, Resolver } from "../../model/internal.js";
import type { Arity, FaultRecord } from "../../model/public.js";
import { apply } from "../../support/reflection.js";
import type { Method } from "../../support/reflection.js";
import { shortened } from "../../support/text.js";
import { fitArguments } from "./strategy.js";
import type { Fit, WrongArityFault } from "./strategy.js";

const rules: Kind<WrongArityFault> = {
  defaultStrategy: fitArguments(),
  ownAction: "fit",
  encodeAction: ({ min, max, pad }: Fit, encode) => ({
    min,
    max: max === Infinity ? null : max,
    pad: encode(pad),
  }),
  methodOf: ({ method }) => method,
  // Numbers each range, since `min` is never above `max`.
  variantOf: ({ expected: { min, max } }) => (max === Infinity ? -1 - min : max * max + min),
  detailsOf: ({ method, args, expected }) => ({ method, given: args.length, expected: { ...expected } }),
  describe: ({ method, args, expected }) =>
    `wrong number of arguments to ${shortened(method)} (${describeArity({ given: args.length, expected })})`,
};

export function describeArity({ given, expected }: Pick<FaultRecord, "given" | "expected">): string {
  const { min, max } = expected!;
  return `given ${given}, expected ${min}${max === min ? "" : max === Infinity ? " or more" : `..${max}`}`;
}

export const isWithin = (given: number, { min, max }: Arity): boolean => given >= min && given <= max;

export function callFitted(
  site: LoadedSite,
  callee: Method,
  receiver: unknown,
  method: string,
  args: unknown[],
  expected: Arity,
  resolve: Resolver,
): unknown {
  if (!isWithin(args.length, expected)) {
    const fault = { kind: "wrong-arity", site, rules, receiver, method, args, expected } as const;
    const action = resolve(fault);
    if (action?.type === "own") args = fitted(args, action.value as Fit);
    else if (action) return resultOf(action, fault);
  }
  return apply(callee, receiver, args);
}

export function fitted(args: unknown[], { min, max, pad }: Fit): unknown[] {
  const result = new Array<unknown>(Math.max(min, Math.min(max, args.length)));
  for (let index = 0; index < result.length; index++) result[index] = index < args.length ? args[index] : pad;
  return result;
}
