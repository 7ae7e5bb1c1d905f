// A call has no account until its first fault, and has to hold it before anything can throw. So a Global site's
// slow path takes two steps, with nothing but an assignment between them:
//
//   _resume(_account = _beginOperationAt(a, b, 0, _account))
//
// The first step returns the account, so what else it found goes to the second through `handover`.
import { handover } from "../repair/resolve.js";
import { openAccount } from "./account.js";
import type { Account } from "./account.js";
import { resolveInCall } from "./in-place.js";

/** Undefined until a call's first fault, and false outside any call. */
export type CallAccount = Account | false | undefined;

/** Ends the first step, given what the site's operation returned. Returns the account for the call to hold. */
export function handOver(returned: unknown, account: CallAccount): CallAccount {
  if (returned === handover) return account ?? openAccount();
  handover.task = undefined;
  handover.value = returned;
  return account;
}

/** The second step, which gives the site its value. */
export function takeOver(account: CallAccount): unknown {
  const { task, value } = handover;
  handover.task = handover.value = undefined;
  return task ? task((fault) => resolveInCall(fault, account!)) : value;
}
