import { classNameOf } from "./reflection.js";
import type { Fault, FaultRecord } from "./types.js";

export const placeOf = ({ file, line, column }: Pick<FaultRecord, "file" | "line" | "column">): string =>
  `${file}:${line}:${column}`;

export function describeArity({ given, expected }: FaultRecord): string {
  const { min, max } = expected!;
  return `given ${given}, expected ${min}${max === min ? "" : max === Infinity ? " or more" : `..${max}`}`;
}

export function describeFault(fault: Fault, record: FaultRecord): string {
  if (fault.kind === "zero-division") return `the divisor of ${fault.operator} is zero`;
  if (fault.kind === "undefined-operand") return `an operand of ${fault.operator} is undefined`;
  if (fault.kind === "missing-method")
    return `${fault.method} is not a method of ${classNameOf(fault.receiver)}`;
  return record.expected
    ? `wrong number of arguments to ${record.method} (${describeArity(record)})`
    : "an exception was thrown";
}

export function warningFor(fault: Fault, record: FaultRecord): string {
  const result = record.boundTo === undefined ? record.outcome : `called ${record.boundTo}`;
  return `${placeOf(record)} ${describeFault(fault, record)}; ${result}`;
}

export const notAFunction = (receiver: unknown, method: string): TypeError =>
  new TypeError(`${classNameOf(receiver)}.${method} is not a function`);

/** Hidden from enumeration, so that the error compares and serialises as a plain one does. */
export const withFault = (error: Error, record: FaultRecord): Error =>
  Object.defineProperty(error, "fault", { value: record, writable: true, configurable: true });
