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
import { timeOf } from "./faults/bad-text/detect.js";
import { viewElements, viewProperties } from "./faults/missing-value/views.js";
import { isNotFinite } from "./faults/not-finite/kind.js";
import { mayIterate } from "./faults/wrong-type/conversions.js";
import { operate as operateSoftly } from "./operations/arithmetic.js";
import { dispatch } from "./operations/calls.js";
import { replaceMissing, replaceNotFinite } from "./operations/wide.js";
import { dispatchConverting } from "./operations/wrong-types.js";
import type { Table } from "./sites/table.js";
import type { ViewTable } from "./sites/view-table.js";
import { throwing } from "./support/errors.js";
import { apply } from "./support/reflection.js";
import { Called as HiddenCall, followRenders } from "./view/getters.js";
import { handToPadding, isGuess, newDate as newDateInView } from "./view/guesses.js";
import { checkPart, checkShown, joinOrAdd, runFigure, runHole, runPart, runTextHole } from "./view/holes.js";
import { keyOfRow } from "./view/keys.js";
import { standIn } from "./view/links.js";
import {
  beginRender as begin,
  endRender as end,
  pauseRender as pause,
  plainly as runPlainly,
  render,
} from "./view/state.js";
import { handBack, handIn } from "./view/thrown.js";

/** `call(f, receiver, ...args)`. Unlike `f.call`, it reads no property of `f`, and it adds no stack frame. */
export const call = /* @__PURE__ */ (() => Function.prototype.call.bind(Function.prototype.call))();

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
export const iterable = mayIterate;
export const convert = dispatchConverting;
export const notFinite = isNotFinite;
export const finite = replaceNotFinite;

export function beginMissing(table: Table, value: unknown, site: number, account: CallAccount): CallAccount {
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

export function beginConvert(
  table: Table,
  callee: unknown,
  receiver: unknown,
  key: string,
  site: number,
  account: CallAccount,
): CallAccount {
  return handOver(dispatchConverting(table, callee, receiver, key, site), account);
}

// View code. A value that passes its test comes back as it is, so the read or the call stays at its site.

export const read = (value: unknown, table: ViewTable, site: number): unknown =>
  value ?? standIn(value, table, site);

export const asList = (value: unknown, table: ViewTable, site: number): unknown =>
  Array.isArray(value) && !isGuess(value) ? value : standIn(value, table, site);

/** For the methods that strings have, some of which arrays have too. */
export const asText = (value: unknown, table: ViewTable, site: number): unknown =>
  typeof value === "string" ? value : asList(value, table, site);

export const asNumber = (value: unknown, table: ViewTable, site: number): unknown =>
  Number.isFinite(value) ? value : standIn(value, table, site);

export const asDate = (value: unknown, table: ViewTable, site: number): unknown =>
  Number.isFinite(timeOf(value)) && !isGuess(value) ? value : standIn(value, table, site);

export const beginRender = begin;
export const endRender = end;
export const pauseRender = pause;
export const standIns = (): number => render.standIns;
export const plainly = runPlainly;
export const hole = runHole;
export const textHole = runTextHole;
export const partHole = runPart;
export const figureHole = runFigure;
export const shown = checkShown;
export const part = checkPart;
export const plus = joinOrAdd;
export const argument = handIn;
export const result = handBack;
export const filler = handToPadding;
export const newDate = newDateInView;
export const getter = followRenders;
export const key = keyOfRow;
export const Called = HiddenCall;
