import type { LoadedSite, Met, TaggedAction } from "../model/internal.js";
import type { FaultRecord, Outcome } from "../model/public.js";
import { hostOf } from "./ambient.js";
import { warningFor } from "./messages.js";
import { settings } from "./settings.js";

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

export function report(fault: Met, outcome: Outcome, action?: TaggedAction): void {
  const { site } = fault;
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

function knownRecord({ site, kind }: Met, outcome: Outcome): FaultRecord | undefined {
  return site.records?.find((known) => known.kind === kind && known.outcome === outcome);
}

/** The record of one occurrence of a fault, with the log's count so far. */
export function recordOf(fault: Met, outcome: Outcome, action?: TaggedAction): FaultRecord {
  const { kind } = fault;
  const { file, line, column } = fault.site;
  const count = knownRecord(fault, outcome)?.count ?? 1;
  return { kind, outcome, file, line, column, count, ...fault.rules.detailsOf?.(fault, action) };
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
