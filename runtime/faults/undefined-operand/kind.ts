import { resultOf } from "../../model/actions.js";
import type { Kind, LoadedSite, Resolver } from "../../model/internal.js";
import type { Operator } from "../../model/public.js";
import { isExpected } from "../../sites/expectations.js";
import { supplyingOperand } from "./strategy.js";
import type { UndefinedOperandFault } from "./strategy.js";

const rules: Kind<UndefinedOperandFault> = {
  defaultStrategy: supplyingOperand(0),
  ownAction: "operand",
  describe: ({ operator }) => `an operand of ${operator} is undefined`,
};

export function lacksOperand(site: LoadedSite, left: unknown, right: unknown): boolean {
  if ((left !== undefined && right !== undefined) || isExpected(site, NaN)) return false;
  const other = typeof (left === undefined ? right : left);
  return site.form === "+" ? other === "undefined" || other === "number" : other !== "bigint";
}

/** Goes on with `complete`, unless a fix does the whole operation's work. */
export function supplyOperand(
  site: LoadedSite,
  left: unknown,
  right: unknown,
  resolve: Resolver,
  complete: (site: LoadedSite, left: unknown, right: unknown, resolve: Resolver) => unknown,
): unknown {
  const operator = site.form as Operator;
  const operands = [left, right] as const;
  const fault = { kind: "undefined-operand", site, rules, operands, operator, left, right } as const;
  const action = resolve(fault);
  if (action && action.type !== "own") return resultOf(action, fault);
  const operand = action?.value;
  return complete(site, left === undefined ? operand : left, right === undefined ? operand : right, resolve);
}
