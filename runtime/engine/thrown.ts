// An exception as a kind of fault. It is the engine's own, since no site can repair it.
import type { Kind, LoadedSite, Met, TaggedAction } from "../model/internal.js";
import { dataProperty, thenOf } from "../support/reflection.js";
import { guardCall } from "./strategies.js";
import type { ThrownFault } from "./strategies.js";

const rules: Kind<ThrownFault> = {
  defaultStrategy: /* @__PURE__ */ guardCall(),
  // So that `fix` can tell the exceptions that the default strategy guards.
  detailsOf: ({ error }) => (isBigIntZeroDivision(error) ? { types: "bigint" } : {}),
  describe: () => "an exception was thrown",
  errorFor: ({ error }) => error,
};

export function thrownFault(site: LoadedSite, statement: LoadedSite, error: unknown): Met<ThrownFault> {
  const root = statement.root ?? statement;
  root.memo ??= root.all.filter((each) => each.root === root && each.type === "statement");
  return { kind: "thrown", site, rules, error, statement, statements: root.memo as LoadedSite[] };
}

/** React throws a promise to wait for it. That is no fault, and nothing may swallow it. */
export const isSuspension = (thrown: unknown): boolean => thenOf(thrown) !== undefined;

/** Whether an action at a call covers this exception: it does unless its `only` names another. */
export function guards(action: TaggedAction, error: unknown): boolean {
  return !(action.type === "result" && action.only) || isBigIntZeroDivision(error);
}

/** Engines word this error differently, so one is provoked to compare with. */
function isBigIntZeroDivision(error: unknown): boolean {
  try {
    void (BigInt(1) / BigInt(0));
  } catch (sample) {
    try {
      return ["name", "message"].every((key) => dataProperty(error, key) === dataProperty(sample, key));
    } catch {
      // A proxy refused to be looked at.
    }
  }
  return false;
}
