// Records as users get them. They say all that `fix` needs, in flat fields, since loggers cut off nested ones.
// A bundle carries this only if it asks for records.
import type { LoadedSite } from "../model/internal.js";
import type { FaultRecord } from "../model/public.js";
import { log } from "./log.js";
import { warningFor } from "./messages.js";

/** One record for each site, kind and outcome, in the order that they were first met. */
export function faults(): FaultRecord[] {
  return [...log].map(([record, site]) => sharedRecord(record, site));
}

/** A copy, which shares nothing with `record`. */
export function sharedRecord(record: FaultRecord, { unit, mode, type, nth, form }: LoadedSite): FaultRecord {
  const shared: FaultRecord = { ...record, sourceHash: unit.sourceHash, mode, siteType: type, nth };
  const { expected, method } = record;
  if (expected) {
    shared.expected = { ...expected };
    shared.minArguments = expected.min;
    if (expected.max < Infinity) shared.maxArguments = expected.max;
  }
  if (form.startsWith("computed")) {
    shared.computed = true;
    if (method !== undefined)
      shared.message = warningFor(record, `${record.kind} at a call with a computed name`);
  }
  return shared;
}
