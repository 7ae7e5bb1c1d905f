import type { Candidate, Choice, LoadedSite, Met } from "../model/internal.js";
import { report } from "../repair/log.js";
import { settingsFor } from "../repair/settings.js";
import { saveFix } from "./saved.js";
import type { ThrownFault } from "./strategies.js";

/** One fault of a call, and the fix that it is under. */
export interface Attempt {
  readonly fault: Met;
  /** Undefined once no candidate is left. */
  current: Choice | undefined;
  /** The candidates not yet tried. Undefined while a saved fix has spared the search. */
  remaining: Candidate[] | undefined;
  /** A fix that replaces a rejected one is saved only if its fault recurs and it is really applied. */
  applied: boolean;
}

/**
 * What one call has met. Compiled code opens it at the call's first fault, and reads `skip` and `result`.
 * A call may live as long as its process, so nothing here may grow with the number of faults.
 */
export interface Account {
  /**
   * - open: the body is running.
   * - restarting: a fault has ended this run of the body, so that another can start.
   * - settling: the body has returned a promise, which decides whether its fixes are saved.
   * - failed: the call has given up. If it goes on, nothing more is kept, and nothing is saved.
   * - closed: the call is over.
   */
  state: "open" | "restarting" | "settling" | "failed" | "closed";
  /** In the order that their faults were met. A fault that never had a fix leaves none. */
  attempts: Attempt[];
  /** The faults that count against `maxAttempts`. */
  counted: Met[];
  /** The site of the latest fault, if that has no fix and would have none after backing up. */
  hopelessAt: LoadedSite | undefined;
  /** It is for one fault outside any call, and so has no body to run again. */
  isAlone?: true;
  /** What is known of earlier runs of the body. */
  history?: History;
  /** Whether the statement just entered is to be skipped. */
  skip: boolean;
  /** What the function returns, when entering a statement says to. */
  result?: unknown;
  /** In a lambda: the statement that is running. */
  at: number;
}

export interface History {
  /** Each exception met, once. The first is the one that the caller gets if nothing helps. */
  readonly thrown: Met<ThrownFault>[];
  /** The fault that each further run was made for. */
  readonly runs: Met[];
}

export function openAccount(): Account {
  return { state: "open", attempts: [], counted: [], hopelessAt: undefined, skip: false, at: 0 };
}

/** Ends a call that returned. Its fixes are saved, unless it had already given up. */
export function closeAccount(account: Account): void {
  if (account.state === "settling") return;
  if (account.state === "open") {
    account.history?.thrown.forEach((fault) => report(fault, "repaired"));
    for (const { fault, current, remaining, applied } of account.attempts) {
      if (current && remaining && applied && settingsFor(fault.site).saveRepairs) saveFix(fault, current);
    }
  }
  abandonAccount(account);
}

/** Ends a call with nothing saved. A callback may keep the account, so it lets go of the faults' values. */
export function abandonAccount(account: Account): void {
  account.state = "closed";
  account.attempts = [];
  account.counted = [];
  account.history = account.hopelessAt = undefined;
}
