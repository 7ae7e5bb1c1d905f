import { hostOf } from "./host.js";
import { warningFor } from "./messages.js";
import { settings } from "./settings.js";
import type { LoadedSite } from "./sites/table.js";
import type { Action, Fault, FaultRecord, Outcome } from "./types.js";

declare const console: { warn(...parts: unknown[]): void };

const log = new Map<FaultRecord, LoadedSite>();

/** `tell` is set while there are listeners. With none, the console is told. */
export const audience: { tell?: (record: FaultRecord) => void } = {};

/** One record for each site, kind and outcome, in the order that they were first met. */
export function faults(): FaultRecord[] {
  return [...log.keys()].map(copyOf);
}

export function forgetFaults(): void {
  for (const site of log.values()) site.records = undefined;
  log.clear();
}

export function report(fault: Fault, outcome: Outcome, action?: Action): void {
  const site = fault.site as LoadedSite;
  const host = hostOf(site);
  if (host) {
    host.faults++;
    return;
  }
  const known = knownRecord(fault, outcome);
  if (known) return void known.count++;
  const record = recordOf(fault, outcome, action);
  const count = (site.records ??= []).push(record);
  log.set(record, site);
  if (audience.tell) audience.tell(record);
  else if (count === 1) warn(warningFor(fault, record));
}

function knownRecord({ site, kind }: Fault, outcome: Outcome): FaultRecord | undefined {
  return (site as LoadedSite).records?.find((known) => known.kind === kind && known.outcome === outcome);
}

/** The record of one occurrence of a fault, with the log's count so far. */
export function recordOf(fault: Fault, outcome: Outcome, action?: Action): FaultRecord {
  const { kind } = fault;
  const { file, line, column } = fault.site;
  const count = knownRecord(fault, outcome)?.count ?? 1;
  const record: FaultRecord = { kind, outcome, file, line, column, count };
  if ("method" in fault) record.method = fault.method;
  if (action && "method" in action) record.boundTo = action.method;
  if (kind === "wrong-arity") {
    record.given = fault.args.length;
    record.expected = { ...fault.expected };
  }
  return record;
}

export function warn(...parts: unknown[]): void {
  try {
    if (settings.warn) console.warn(...parts);
  } catch {
    // Test set-ups often make the console throw.
  }
}

export function copyOf(record: FaultRecord): FaultRecord {
  return record.expected ? { ...record, expected: { ...record.expected } } : { ...record };
}
