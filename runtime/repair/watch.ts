import type { LoadedSite } from "../model/internal.js";
import type { FaultRecord } from "../model/public.js";
import { thenOf } from "../support/reflection.js";
import { revision } from "./ambient.js";
import { findRecord, hooks, recordOf, warn } from "./log.js";
import { settings } from "./settings.js";
import { sharedRecord } from "./shared-records.js";

export interface Watched<T> {
  value: T;
  /** One record for each site, kind and outcome, counting this run alone. */
  faults: FaultRecord[];
}

/** Is told of each occurrence of a fault. */
export type Watcher = NonNullable<typeof hooks.onOccurrence>;

const watchers = new Set<Watcher>();

let hasWarnedOfPromise = false;

/** Runs `block`, and says which faults it met. Covers its synchronous run only. */
export function watch<T>(block: () => T): Watched<T> {
  if (typeof block !== "function") throw new TypeError("watch: the block must be a function");
  const faults: FaultRecord[] = [];
  const watcher = recordingInto(faults);
  startWatching(watcher);
  try {
    const value = block();
    if (!hasWarnedOfPromise && settings.warn && thenOf(value)) {
      hasWarnedOfPromise = true;
      warn(
        'watch: the block returned a promise, whose later faults are missed; use watchAsync from "to-robust/server"',
      );
    }
    return { value, faults };
  } finally {
    stopWatching(watcher);
  }
}

/** A watcher that keeps one record for each site, kind and outcome. */
export function recordingInto(faults: FaultRecord[]): Watcher {
  const bySite = new Map<LoadedSite, FaultRecord[]>();
  return (fault, outcome, action) => {
    const records = bySite.get(fault.site) ?? [];
    const known = findRecord(records, fault, outcome);
    if (known) return void known.count++;
    const record = { ...sharedRecord(recordOf(fault, outcome, action), fault.site), count: 1 };
    bySite.set(fault.site, [...records, record]);
    faults.push(record);
  };
}

/** Lambdas take no shortcut past a fault until the last watcher has stopped. Watchers may stop in any order. */
export function startWatching(watcher: Watcher): void {
  watchers.add(watcher);
  hooks.onOccurrence = tellWatchers;
  revision.number++;
}

export function stopWatching(watcher: Watcher): void {
  watchers.delete(watcher);
  if (watchers.size === 0) hooks.onOccurrence = undefined;
}

const tellWatchers: Watcher = (fault, outcome, action) => {
  for (const watcher of watchers) watcher(fault, outcome, action);
};
