import type { LoadedSite, Met, TaggedAction } from "../model/internal.js";
import type { FaultRecord, Operator, Outcome } from "../model/public.js";
import { hostOf } from "./ambient.js";
import { warningFor } from "./messages.js";
import { settings } from "./settings.js";

declare const console: { warn(...parts: unknown[]): void };

/** Its records are live. What a user is given is made in shared-records.ts. */
export const log = new Map<FaultRecord, LoadedSite>();

export const hooks: {
  /** Set while there are listeners. With none, the console is told of a site's first fault. */
  onRecord?: (record: FaultRecord, fault: Met) => void;
  /** Set while a `watch` block runs. */
  onOccurrence?: (fault: Met, outcome: Outcome, action: TaggedAction | undefined) => void;
} = {};

export function forgetFaults(): void {
  for (const site of log.values()) site.records = undefined;
  log.clear();
}

export function report(fault: Met, outcome: Outcome, action?: TaggedAction): void {
  if (fault.isFollowUp) return;
  hooks.onOccurrence?.(fault, outcome, action);
  const { site } = fault;
  const host = hostOf(site);
  if (host) return host.report(fault, action);
  const known = findRecord(site.records, fault, outcome);
  if (known) {
    known.count++;
    return hooks.onRecord?.(known, fault);
  }
  const record = recordOf(fault, outcome, action);
  const count = (site.records ??= []).push(record);
  log.set(record, site);
  if (hooks.onRecord) hooks.onRecord(record, fault);
  else if (count === 1) warn(record.message);
}

export function findRecord(
  records: readonly FaultRecord[] | undefined,
  { kind }: Met,
  outcome: Outcome,
): FaultRecord | undefined {
  return records?.find((known) => known.kind === kind && known.outcome === outcome);
}

/** The record of one occurrence of a fault, with the log's count so far. */
export function recordOf(fault: Met, outcome: Outcome, action?: TaggedAction): FaultRecord {
  const { kind, site, rules } = fault;
  const { file, line, column } = site;
  const record: FaultRecord = {
    kind,
    outcome,
    file,
    line,
    column,
    count: findRecord(site.records, fault, outcome)?.count ?? 1,
    ...(site.function && { function: site.function }),
    ...(site.type === "operation" && { operator: site.form as Operator }),
    ...rules.detailsOf?.(fault, action),
    ...typesIn(fault),
  };
  record.message = warningFor(record, rules.describe(fault), rules.describeRepair?.(record));
  return record;
}

export const typesIn = ({ operands }: Met): Pick<FaultRecord, "types"> | undefined =>
  operands && { types: operands.map((value) => (value === null ? "null" : typeof value)).join() };

export function warn(...parts: unknown[]): void {
  try {
    if (settings.warn) console.warn(...parts);
  } catch {
    // Test set-ups often make the console throw.
  }
}
