import { resultOf } from "../../model/actions.js";
import type { Kind, LoadedSite, Met, Resolver } from "../../model/internal.js";
import { withResolver } from "../../repair/resolve.js";
import { isExpected } from "../../sites/expectations.js";
import { replacingQuotient } from "./strategy.js";
import type { ZeroDivisionFault } from "./strategy.js";

const rules: Kind<ZeroDivisionFault> = {
  defaultStrategy: replacingQuotient(0),
  yieldsToCatch: ({ left }) => typeof left === "bigint",
  describe: ({ operator }) => `the divisor of ${operator} is zero`,
  errorType: RangeError,
};

/** `resolve` is given when the site has met another fault already. */
export function divide(
  site: LoadedSite,
  operator: "/" | "%",
  left: unknown,
  right: unknown,
  resolve?: Resolver,
): unknown {
  // Negating twice converts exactly as the operator does: once, keeping BigInts and the sign of zero.
  const dividend = -(-(left as number));
  const divisor = -(-(right as number));
  if (divisor != 0 || typeof dividend !== typeof divisor) return plain(operator, dividend, divisor);
  if (site.expects && typeof dividend === "number") {
    const result = plain(operator, dividend, divisor);
    if (isExpected(site, result)) return result;
  }
  const operands = [left, right] as const;
  const fault = {
    kind: "zero-division",
    site,
    rules,
    operands,
    operator,
    left: dividend,
    right: divisor,
  } as const;
  return resolve ? repair(fault, resolve) : withResolver(site, (later) => repair(fault, later));
}

function repair(fault: Met<ZeroDivisionFault>, resolve: Resolver): unknown {
  const action = resolve(fault);
  if (!action) return plain(fault.operator, fault.left as number, fault.right as number);
  const result = resultOf(action, fault);
  return typeof fault.left === "bigint" && Number.isInteger(result) ? BigInt(result as number) : result;
}

const plain = (operator: string, a: number, b: number): number => (operator === "/" ? a / b : a % b);
