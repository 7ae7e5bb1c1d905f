import type { FaultRecord } from "../model/public.js";
import { placeOf } from "../repair/messages.js";
import { printable } from "../support/text.js";

export interface FaultError extends Error {
  fault: FaultRecord;
}

/** An error with the message of the fault's warning. Its stack has one frame: the site, as it was written. */
export function toError(record: FaultRecord): FaultError {
  if (typeof record?.file !== "string" || typeof record.kind !== "string")
    throw new TypeError("toError: the argument must be a fault's record, as onFault gives it");
  return errorSaying(messageOf(record), record);
}

/** A record that an earlier release wrote has no message. */
export const messageOf = (record: FaultRecord): string =>
  record.message ?? `${placeOf(record)} ${record.kind}; ${record.outcome}`;

export function errorSaying(message: string, record: FaultRecord): FaultError {
  const error = new Error(printable(message));
  const frame = record.function ? `${printable(record.function)} (${placeOf(record)})` : placeOf(record);
  error.stack = `${error}\n    at ${frame}`;
  return Object.assign(error, { fault: withoutData(record) });
}

/** In `handlers[name]()`, the method's name is a value of the program's. */
function withoutData(record: FaultRecord): FaultRecord {
  const fault = { ...record };
  if (fault.computed) {
    delete fault.method;
    delete fault.boundTo;
  }
  return fault;
}

/** The fields that are no objects. They say all that the others do. */
export const flatFieldsOf = (record: FaultRecord): [name: string, value: string | number | boolean][] =>
  Object.entries(record).filter(([, value]) => value !== undefined && typeof value !== "object");
