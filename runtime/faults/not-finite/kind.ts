import { resultOf } from "../../model/actions.js";
import type { Kind, LoadedSite, Met, Resolver } from "../../model/internal.js";
import { isSoft } from "../../repair/ambient.js";
import { withResolver } from "../../repair/resolve.js";
import { isExpected } from "../../sites/expectations.js";
import { isObject } from "../../support/options.js";
import { shortened } from "../../support/text.js";
import { replacingResult } from "./strategy.js";
import type { NotFiniteFault } from "./strategy.js";

const rules: Kind<NotFiniteFault> = {
  defaultStrategy: /* @__PURE__ */ replacingResult(0),
  variantOf: ({ method }) => method,
  detailsOf: ({ method }) => (method ? { method } : {}),
  describe: ({ site, method }) => `the result of ${shortened(method ?? site.form)} is not finite`,
  errorType: RangeError,
};

/** Inlined into wide code, so it must stay this small. */
export const isNotFinite = (value: unknown): boolean => typeof value === "number" && value - value !== 0;

/** Converting an object again could be seen. */
const isInfinite = (value: unknown): boolean => !isObject(value) && (value == Infinity || value == -Infinity);

/** What a site yields whose result `isNotFinite`. `resolve` is given when the site has one already. */
export function makeFinite(
  site: LoadedSite,
  result: number,
  args: readonly unknown[],
  method: string | undefined,
  resolve?: Resolver,
): unknown {
  const isPassedOn = result === result && args.some(isInfinite);
  if (isPassedOn || isExpected(site, result) || !isSoft(site)) return result;
  const fault = { kind: "not-finite", site, rules, result, args, method } as const;
  return resolve ? repair(fault, resolve) : withResolver(site, (later) => repair(fault, later));
}

function repair(fault: Met<NotFiniteFault>, resolve: Resolver): unknown {
  const action = resolve(fault);
  return action ? resultOf(action, fault) : fault.result;
}
