// Adds up what the processes and threads of a run have met.
import type { FaultRecord, RepairRecord, Seen } from "../../runtime/tooling/records.js";
import type { Entry } from "./journal.js";

export interface Tally extends FaultRecord {
  /** False if the process was killed before it could give its counts. */
  isExact: boolean;
}

export function faultsIn(entries: readonly Entry[]): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const { faults = [], isFinal = false } of entries) {
    for (const fault of faults) {
      // What a fault says of its values may differ from one process to the next.
      const key = JSON.stringify({ ...fault, count: 0, types: 0, message: 0 });
      const { count = 0, isExact = true } = tallies.get(key) ?? {};
      tallies.set(key, { ...fault, count: count + fault.count, isExact: isExact && isFinal });
    }
  }
  return [...tallies.values()];
}

/** Each repair once. It is entered again whenever its `seen` grows, and by every process that makes it. */
export function repairsIn(entries: readonly Entry[]): RepairRecord[] {
  const repairs = new Map<string, RepairRecord>();
  for (const repair of entries.flatMap((entry) => entry.repairs ?? [])) {
    const key = JSON.stringify({ ...repair, seen: undefined });
    const earlier = repairs.get(key)?.seen;
    repairs.set(key, earlier ? { ...repair, seen: unionOf(earlier, repair.seen) } : repair);
  }
  return [...repairs.values()];
}

/** The later order is kept, so that one process's last record stands as it was written. */
function unionOf(earlier: Seen, later: Seen = {}): Seen {
  const union = { ...later };
  for (const role of Object.keys(earlier) as (keyof Seen)[]) {
    union[role] = [...new Set([...(later[role] ?? []), ...earlier[role]!])];
  }
  return union;
}
