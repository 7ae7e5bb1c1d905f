// A call has no account until its first fault, and has to hold it before anything can throw. So a Global site's
// slow path takes two steps, with nothing but an assignment between them:
//
//   _resume(_account = _beginOperationAt(a, b, 0, _account))
import { waiting } from "../repair/resolve.js";
import { openAccount } from "./account.js";
import type { Account } from "./account.js";
import { resolveInCall } from "./in-place.js";

/** Undefined until a call's first fault, and false outside any call. */
export type CallAccount = Account | false | undefined;

let faultlessValue: unknown;

/** Ends the first step, which has no value if it met a fault. Returns the account for the call to hold. */
export function handOver(value: unknown, account: CallAccount): CallAccount {
  faultlessValue = value;
  return value === undefined ? (account ?? openAccount()) : account;
}

export function takeOver(account: CallAccount): unknown {
  const { task } = waiting;
  const value = faultlessValue;
  waiting.task = faultlessValue = undefined;
  return value ?? task!((fault) => resolveInCall(fault, account!));
}
