import type { Met } from "../model/internal.js";
import type { FaultRecord } from "../model/public.js";
import { printable, shortened } from "../support/text.js";

export const placeOf = ({ file, line, column }: Pick<FaultRecord, "file" | "line" | "column">): string =>
  `${printable(file)}:${line}:${column}`;

export const describeFault = (fault: Met): string => `${placeOf(fault.site)} ${fault.rules.describe(fault)}`;

export function warningFor(fault: Met, record: FaultRecord): string {
  const warning = `${describeFault(fault)}; ${fault.rules.describeRepair?.(record) ?? record.outcome}`;
  return record.function ? `${warning} (in ${shortened(record.function)})` : warning;
}

/** Hidden from enumeration, so that the error compares and serialises as a plain one does. */
export const withFault = (error: Error, record: FaultRecord): Error =>
  Object.defineProperty(error, "fault", { value: record, writable: true, configurable: true });
