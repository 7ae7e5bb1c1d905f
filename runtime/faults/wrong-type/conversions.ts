// What plain data of one type counts as, for a method of another. docs/missing-data.md has the same as a table.
import { isObject } from "../../support/options.js";
import { hasOwnMethod } from "../../support/reflection.js";

export const NUMBER_METHOD = /^to(Fixed|Precision|Exponential)$/;
/** Those that change nothing. */
export const DATE_METHOD =
  /^get(UTC)?(FullYear|Month|Date|Day|Hours|Minutes|(Millis|S)econds|Time(zoneOffset)?)$|^to(ISO|UTC|(Locale)?(Date|Time))String$/;

// Engines also read a date in "Room 12". This asks for a year that comes first, or after a day.
const SPELLS_A_DATE = /^\d{4}(\D|$)|\d\D+\d{4}/;

/** A primitive, or an object of any realm that is neither an instance nor a namespace such as `Math`. */
export const isPlainData = (value: unknown): boolean =>
  !isObject(value) ||
  !(Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) || Symbol.toStringTag in value);

/** False for a missing value too. Whatever else cannot be iterated is left to throw. */
export const mayIterate = (value: unknown): boolean =>
  Array.isArray(value) ||
  Symbol.iterator in Object(value) ||
  Symbol.asyncIterator in Object(value) ||
  !isPlainData(value);

/** The value on which the method can be called. Undefined if the data counts as missing. */
export function convertedFor(method: string, value: unknown): unknown {
  const type = typeof value;
  const isText = type === "string";
  if (NUMBER_METHOD.test(method))
    return isText && /\d/.test(value as string) && isFinite(value as number) ? Number(value) : undefined;
  if (DATE_METHOD.test(method)) {
    const date =
      (isText ? SPELLS_A_DATE.test(value as string) : type === "number") && new Date(value as number);
    return date && !isNaN(+date) ? date : undefined;
  }
  const isSpelt = isText || type === "bigint" || type === "boolean" || Number.isFinite(value);
  if (method === "join") return isSpelt && type !== "boolean" ? [value] : undefined;
  return isSpelt && hasOwnMethod(String.prototype, method) ? String(value) : undefined;
}
