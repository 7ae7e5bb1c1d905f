// Reads records that may have come from anywhere, as requests that write.ts can take. A record is data, never code.
import { isObject } from "../runtime/tooling/options.js";
import { KINDS } from "./kinds.js";
import { readFaultRecord } from "./records/fault-record.js";
import type { Fields } from "./records/fields.js";
import { readRepairRecord } from "./records/repair-record.js";
import { Refusal } from "./refusal.js";
import type { Request } from "./repair.js";

export type { Request };

/** The kinds of fault that a record can name. */
export const KIND_NAMES: readonly string[] = KINDS;

/** Whether an object is meant as the record of a repair or of a fault, though it may be a bad one. */
export function sortOf(value: unknown): "repair" | "fault" | undefined {
  if (!isObject(value)) return undefined;
  // A logger may put a `format` of its own beside a fault's fields.
  if (!("atoms" in value) && ("outcome" in value || "siteType" in value)) return "fault";
  return "format" in value || "atoms" in value ? "repair" : undefined;
}

/** A repair's record asks for that repair, and a fault's for the default one. */
export function readRecord(value: unknown): { request: Request } | { problem: string } {
  const sort = sortOf(value);
  if (sort !== "fault" && !(sort && "format" in (value as Fields))) {
    return { problem: 'it has no "format", so it is not a repair record, and it is not a fault record' };
  }
  try {
    return { request: (sort === "fault" ? readFaultRecord : readRepairRecord)(value as Fields) };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.message };
    throw error;
  }
}
