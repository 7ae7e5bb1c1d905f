// Each process or thread of a run appends what it meets to a file of its own, one JSON entry to a line.
import fs from "node:fs";
import path from "node:path";
import type { FaultRecord, RepairRecord } from "../../runtime/tooling.js";

export const RECORDING_VARIABLE = "TO_ROBUST_RECORDING";

export interface Recording {
  readonly folder: string;
  readonly observe: boolean;
}

export interface Entry {
  /** Written on exit, this entry takes the place of all before it. */
  readonly isFinal?: true;
  readonly faults?: FaultRecord[];
  readonly repairs?: RepairRecord[];
}

export interface Tally extends FaultRecord {
  /** False if the process was killed before it could give its counts. */
  isExact: boolean;
}

export function readJournals(folder: string): { faults: Tally[]; repairs: RepairRecord[] } {
  const tallies = new Map<string, Tally>();
  const repairs = new Map<string, RepairRecord>();
  for (const entry of fs.readdirSync(folder).flatMap((name) => entriesOf(path.join(folder, name)))) {
    for (const repair of entry.repairs ?? []) repairs.set(JSON.stringify(repair), repair);
    for (const fault of entry.faults ?? []) {
      const key = JSON.stringify({ ...fault, count: 0 });
      const { count = 0, isExact = true } = tallies.get(key) ?? {};
      tallies.set(key, { ...fault, count: count + fault.count, isExact: isExact && !!entry.isFinal });
    }
  }
  return { faults: [...tallies.values()], repairs: [...repairs.values()] };
}

function entriesOf(file: string): Entry[] {
  // What follows the last line break is empty, or was cut short by a kill.
  const lines = fs.readFileSync(file, "utf8").split("\n").slice(0, -1);
  const entries = lines.map((line): Entry => JSON.parse(line));
  const final = entries.findLastIndex(({ isFinal }) => isFinal);
  return entries.slice(Math.max(final, 0));
}
