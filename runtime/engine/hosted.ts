// What a lambda needs of the engine, and compiled code does not.
import type { Met, SavedFix, TaggedAction } from "../model/internal.js";
import { abandonAccount } from "./account.js";
import type { Account } from "./account.js";
import { isUsable } from "./attempts.js";
import { findSaved } from "./saved.js";

/** Forgets a call, with nothing saved, so that another can use its account. */
export function reopenAccount(account: Account): void {
  abandonAccount(account);
  account.state = "open";
  account.skip = false;
  account.result = undefined;
}

/**
 * The saved fix that gave this action, if it is sure to be chosen for this fault in later calls too. Only the first
 * saved fix is, and one that validates may yet fail.
 */
export function settledFix(fault: Met, action: TaggedAction): SavedFix | undefined {
  const saved = findSaved(fault, () => true);
  return saved && !saved.fix.validate && saved.atoms.length === 1 && saved.atoms[0].action === action
    ? saved
    : undefined;
}

/**
 * `replayed` are the fixes that a call has applied without its account. If one is for this fault, then the fault is
 * not new to the call, and that fix moves into the account.
 */
export function accountForReplay(account: Account, fault: Met, replayed: SavedFix[]): void {
  const index = replayed.length > 0 ? replayed.indexOf(findSaved(fault, isUsable)!) : -1;
  if (index < 0) return;
  const [current] = replayed.splice(index, 1);
  account.attempts.unshift({ fault, current, remaining: undefined, applied: true });
}
