// What compiled code imports. Code compiled by any release calls these, so no name or signature may change.
// The hot ones are tiny, so that engines inline them, and are defined here rather than re-exported, because
// a CommonJS re-export is a getter.
import { watch } from "./contexts.js";
import { closeAccount, openAccount } from "./engine/account.js";
import type { Account } from "./engine/account.js";
import { enterStatement, recoverCall } from "./engine/apply.js";
import { closeWhenSettled, isPlainPromise } from "./engine/async.js";
import { resolveInCall } from "./engine/in-place.js";
import { retry as retryCall } from "./engine/rerun.js";
import { resumeWith } from "./resolve.js";
import { operate as operateSoftly } from "./sites/arithmetic.js";
import { dispatch, throwing } from "./sites/dispatch.js";
import type { Table } from "./sites/table.js";

const watched = watch;
const { apply } = Reflect;

/** `call(f, receiver, ...args)`. Unlike `f.call`, it reads no property of `f`, and it adds no stack frame. */
export const call = /* @__PURE__ */ Function.prototype.call.bind(Function.prototype.call);

const mayBeContext = (receiver: unknown): boolean =>
  (watched.any && (receiver === watched.first || receiver === watched.second || watched.others)) ||
  watched.scoped.length > 0;

export function method(
  callee: unknown,
  receiver: unknown,
  key: unknown,
  table: Table,
  site: number,
): unknown {
  return typeof callee === "function" && !mayBeContext(receiver)
    ? callee
    : dispatch(callee, receiver, key, table, site);
}

export function divide(left: unknown, right: unknown, table: Table, site: number): unknown {
  return typeof left === "number" && typeof right === "number" && right !== 0
    ? left / right
    : operateSoftly(left, right, table, site);
}

export function remainder(left: unknown, right: unknown, table: Table, site: number): unknown {
  if (typeof left !== "number" || typeof right !== "number" || right === 0) {
    return operateSoftly(left, right, table, site);
  }
  // Integers get an operator of their own: once one has seen a fraction, it is many times slower for all.
  return (left | 0) === left && (right | 0) === right && left > 0 ? (left | 0) % (right | 0) : left % right;
}

export const operate = operateSoftly;

// Global mode.

export const open = openAccount;
export const close = closeAccount;

/** Finishes the site whose helper has just returned nothing. */
export function resume(account: Account | false): unknown {
  return resumeWith((fault) => resolveInCall(fault, account));
}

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

/** A call that the engine can guard. */
export function attempt(
  table: Table,
  site: number,
  account: Account | false | undefined,
  callee: () => unknown,
  receiver: unknown,
  ...args: unknown[]
): unknown {
  try {
    return apply(callee, receiver, args);
  } catch (error) {
    return recoverCall(account, error, table, site);
  }
}
