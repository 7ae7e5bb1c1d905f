import { resultOf } from "../../model/actions.js";
import type { Kind, LoadedSite, Resolver } from "../../model/internal.js";
import { withResolver } from "../../repair/resolve.js";
import { isExpected } from "../../sites/expectations.js";
import { plain } from "../../support/operators.js";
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
  const isSound =
    divisor != 0 ||
    typeof dividend !== typeof divisor ||
    (typeof dividend === "number" && isExpected(site, plain(operator, dividend, divisor)));
  if (isSound) return plain(operator, dividend, divisor);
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
  const repair = (resolver: Resolver): unknown => {
    const action = resolver(fault);
    if (!action) return plain(operator, dividend, divisor);
    const result = resultOf(action, fault);
    return typeof dividend === "bigint" && Number.isInteger(result) ? BigInt(result as number) : result;
  };
  return resolve ? repair(resolve) : withResolver(site, repair);
}
