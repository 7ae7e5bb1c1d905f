import type { Met } from "../model/internal.js";
import type { FaultRecord } from "../model/public.js";
import { printable, shortened } from "../support/text.js";

export const placeOf = ({ file, line, column }: Pick<FaultRecord, "file" | "line" | "column">): string =>
  `${printable(file)}:${line}:${column}`;

export const describeFault = (fault: Met): string => `${placeOf(fault.site)} ${fault.rules.describe(fault)}`;

/** `problem` is what went wrong, and `repair` what was done about it. */
export const warningFor = (record: FaultRecord, problem: string, repair: string = record.outcome): string =>
  `${placeOf(record)} ${problem}; ${repair}${record.function ? ` (in ${shortened(record.function)})` : ""}`;

/** Hidden from enumeration, so that the error compares and serialises as a plain one does. */
export const withFault = (error: Error, record: FaultRecord): Error =>
  Object.defineProperty(error, "fault", { value: record, writable: true, configurable: true });
