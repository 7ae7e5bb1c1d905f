import type { Kind, LoadedSite, Met } from "../../model/internal.js";
import { recordOf } from "../../repair/log.js";
import { withFault } from "../../repair/messages.js";
import { declinedOutcome } from "../../repair/resolve.js";
import { classNameOf, hasMethod } from "../../support/reflection.js";
import { shortened } from "../../support/text.js";
import type { MissingMethodFault } from "./fault.js";
import { nearestMethod } from "./strategy.js";

const rules: Kind<MissingMethodFault> = {
  defaultStrategy: nearestMethod(),
  ownAction: "method",
  fits: (name: string, { receiver }) => receiver !== globalThis && hasMethod(receiver, name),
  methodOf: ({ method }) => method,
  // A binding that a context's loose rule allowed must never reach a receiver under a stricter one.
  variantOf: ({ context }) => context?.maxDistance,
  // A name that is too far from every method of a context stays so.
  isHopeless: ({ context }) => !!context,
  yieldsToCatch: () => true,
  detailsOf: ({ method }, action) =>
    action?.type === "own" ? { method, boundTo: action.value as string } : { method },
  describe: ({ method, receiver }) => `${shortened(method)} is not a method of ${classNameOf(receiver)}`,
  describeRepair: ({ boundTo }) => boundTo && `called ${shortened(boundTo)}`,
  errorFor: missingMethodError,
};

export function missingMethod(
  site: LoadedSite,
  receiver: unknown,
  method: string,
  args: readonly unknown[],
  context: MissingMethodFault["context"],
): Met<MissingMethodFault> {
  const computed = site.form !== "call";
  return { kind: "missing-method", site, rules, receiver, method, args, computed, context };
}

export function missingMethodError(fault: Met<MissingMethodFault>): Error {
  return withFault(notAFunction(fault.receiver, fault.method), recordOf(fault, declinedOutcome()));
}

export const notAFunction = (receiver: unknown, method: string): TypeError =>
  new TypeError(`${classNameOf(receiver)}.${shortened(method)} is not a function`);
