import type { Kind, LoadedSite, Met, Resolver, TaggedAction } from "../../model/internal.js";
import { isSoft } from "../../repair/ambient.js";
import { chooseInPlace } from "../../repair/candidates.js";
import { conclude } from "../../repair/resolve.js";
import { settings } from "../../repair/settings.js";
import { shortened } from "../../support/text.js";
import { emptyValue } from "./strategy.js";
import type { MissingValueFault } from "./strategy.js";

/** `isRefused` marks a method that no empty value may stand in for. */
type Missing = MissingValueFault & { readonly isRefused?: boolean };
type Fault = Met<Missing>;

export const isComputed = ({ form }: LoadedSite): boolean => form.startsWith("computed");

/** A computed key is the program's data, and is neither recorded nor shown. */
const speltKey = ({ site, property, method }: Fault): string | undefined =>
  isComputed(site) ? undefined : ((property ?? method) as string | undefined);

const rules: Kind<Missing> = {
  defaultStrategy: /* @__PURE__ */ emptyValue(),
  ownAction: "empty",
  fits: (_, { isRefused }) => !isRefused,
  detailsOf(fault) {
    const property = speltKey(fault);
    return property === undefined ? {} : fault.method ? { property, method: property } : { property };
  },
  describe(fault) {
    const { site, value } = fault;
    const key = speltKey(fault);
    if (site.type === "read") return `${shortened(key ?? "a property")} is read from ${value}`;
    if (site.type === "call") return `${shortened(key ?? "a method")} is called on ${value}`;
    return `${value} is used as ${wantsElements(site) ? "a list" : "an object"}`;
  },
};

export const wantsElements = ({ form }: LoadedSite): boolean => form.startsWith("list");

export function missingValue(
  site: LoadedSite,
  value: null | undefined,
  isFollowUp: boolean,
  key?: string | symbol,
  isRefused?: boolean,
): Fault {
  const fault = { kind: "missing-value", site, rules, operands: [value], isFollowUp, value } as const;
  if (key === undefined) return fault;
  return site.type === "call" ? { ...fault, method: key, isRefused } : { ...fault, property: key };
}

/**
 * Two answers are not saved. What a strategy says of one computed key need not hold for the next, and the default
 * for a later link follows from the repair of the first.
 */
export function actionFor(fault: Fault, resolve: Resolver): TaggedAction | undefined {
  const { site, isFollowUp } = fault;
  if (!(isFollowUp || isComputed(site)) || settings.observe || !isSoft(site)) return resolve(fault);
  const action = chooseInPlace(fault);
  const isCustom = action !== undefined && action.type !== "own";
  if (isCustom && isComputed(site)) return conclude(fault, action);
  return isFollowUp && !isCustom ? action : resolve(fault);
}

/** The error that plain code would have thrown, in the engine's own words. */
export function errorOfReading(missing: unknown, key: string | symbol): Error {
  try {
    return (missing as Record<typeof key, never>)[key];
  } catch (error) {
    return error as Error;
  }
}
