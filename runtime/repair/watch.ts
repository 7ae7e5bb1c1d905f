import type { LoadedSite } from "../model/internal.js";
import type { FaultRecord } from "../model/public.js";
import { revision } from "./ambient.js";
import { hooks, findRecord, recordOf } from "./log.js";

export interface Watched<T> {
  value: T;
  /** One record for each site, kind and outcome, counting this run alone. */
  faults: FaultRecord[];
}

/** Runs `block`, and says which faults it met. Covers its synchronous run only. */
export function watch<T>(block: () => T): Watched<T> {
  if (typeof block !== "function") throw new TypeError("watch: the block must be a function");
  const outer = hooks.onOccurrence;
  const faults: FaultRecord[] = [];
  const bySite = new Map<LoadedSite, FaultRecord[]>();
  hooks.onOccurrence = (fault, outcome, action) => {
    outer?.(fault, outcome, action);
    const records = bySite.get(fault.site) ?? [];
    const known = findRecord(records, fault, outcome);
    if (known) return void known.count++;
    const record = { ...recordOf(fault, outcome, action), count: 1 };
    bySite.set(fault.site, [...records, record]);
    faults.push(record);
  };
  revision.number++;
  try {
    return { value: block(), faults };
  } finally {
    hooks.onOccurrence = outer;
  }
}
