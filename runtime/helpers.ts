// What compiled code imports. Code compiled by any release calls these, so no name or signature may change.
// They are defined here rather than re-exported, because a CommonJS re-export is a getter.
import { gate as callGate } from "./contexts/gate.js";
import type { GateTest } from "./contexts/gate.js";
import { closeAccount, openAccount } from "./engine/account.js";
import type { Account } from "./engine/account.js";
import { enterStatement, recoverCall } from "./engine/apply.js";
import { closeWhenSettled, isPlainPromise } from "./engine/async.js";
import { handOver, takeOver } from "./engine/handover.js";
import type { CallAccount } from "./engine/handover.js";
import { retry as retryCall } from "./engine/rerun.js";
import { viewElements, viewProperties } from "./faults/missing-value/views.js";
import { isNotFinite } from "./faults/not-finite/kind.js";
import { operate as operateSoftly } from "./operations/arithmetic.js";
import { dispatch } from "./operations/calls.js";
import { replaceMissing, replaceNotFinite } from "./operations/wide.js";
import type { Table } from "./sites/table.js";
import { throwing } from "./support/errors.js";
import { apply } from "./support/reflection.js";

/** `call(f, receiver, ...args)`. Unlike `f.call`, it reads no property of `f`, and it adds no stack frame. */
export const call = /* @__PURE__ */ Function.prototype.call.bind(Function.prototype.call);

export const gate: { readonly admits: GateTest } = callGate;
export const method = dispatch;

/** Anything that has yet to be converted may be. */
export function mayBeZero(divisor: unknown): boolean {
  return (typeof divisor !== "number" && typeof divisor !== "bigint") || !divisor;
}

export const operate = operateSoftly;

// Global mode.

export const open = openAccount;
export const close = closeAccount;

export function beginOperation(
  table: Table,
  left: unknown,
  right: unknown,
  site: number,
  account: CallAccount,
): CallAccount {
  return handOver(operateSoftly(table, left, right, site), account);
}

export function beginMethod(
  table: Table,
  callee: unknown,
  receiver: unknown,
  key: unknown,
  site: number,
  account: CallAccount,
): CallAccount {
  return handOver(dispatch(table, callee, receiver, key, site), account);
}

export const resume = takeOver;

export function settle(value: unknown, account: Account | undefined): unknown {
  return account ? closeWhenSettled(value, account) : value;
}

// Rerun mode.

export const retry = retryCall;
export const enter = enterStatement;
export const isPromise = isPlainPromise;

export function callable(callee: unknown, name: string): unknown {
  return typeof callee === "function" ? callee : throwing(() => new TypeError(`${name} is not a function`));
}

/** A call that the engine can guard. In an array, its arguments take no room on the stack until it is made. */
export function guarded(
  table: Table,
  site: number,
  account: CallAccount,
  callee: () => unknown,
  receiver: unknown,
  args: unknown[],
): unknown {
  try {
    return apply(callee, receiver, args);
  } catch (error) {
    return recoverCall(account, error, table, site);
  }
}

/** `guarded`, as code with a table of version 1 calls it. */
export function attempt(
  table: Table,
  site: number,
  account: CallAccount,
  callee: () => unknown,
  receiver: unknown,
  ...args: unknown[]
): unknown {
  return guarded(table, site, account, callee, receiver, args);
}

// Wide code.

export const missing = replaceMissing;
export const elements = viewElements;
export const properties = viewProperties;
export const isArray = (value: unknown): boolean => Array.isArray(value);
export const notFinite = isNotFinite;
export const finite = replaceNotFinite;

export function beginMissing(
  table: Table,
  value: null | undefined,
  site: number,
  account: CallAccount,
): CallAccount {
  return handOver(replaceMissing(table, value, site), account);
}

export function beginFinite(
  table: Table,
  result: number,
  args: readonly unknown[],
  name: string | undefined,
  site: number,
  account: CallAccount,
): CallAccount {
  return handOver(replaceNotFinite(table, result, args, name, site), account);
}
