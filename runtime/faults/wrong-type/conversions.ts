// What plain data of one type counts as, for a method of another. docs/missing-data.md has the same as a table.
import { isObject } from "../../support/options.js";

// These tell apart the methods that compiled code has a site for: the compiler has the exact names.
const OF_A_NUMBER = /^to(Fixed|Precision|Exponential)/;
const OF_A_DATE = /^get|^to(ISO|UTC|.*Date|.*Time)/;

// Engines also read a date in "Room 12". This asks for a year that comes first, or after a day.
const SPELLS_A_DATE = /^\d{4}([-/]|$)|\d[^\d.]+\d{4}/;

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
  if (OF_A_NUMBER.test(method))
    return isText && /\d/.test(value as string) && isFinite(value as number) ? Number(value) : undefined;
  if (OF_A_DATE.test(method)) {
    const date =
      (isText ? SPELLS_A_DATE.test(value as string) : type === "number") && new Date(value as number);
    return date && !isNaN(+date) ? date : undefined;
  }
  const isSpelt = isText || type === "bigint" || type === "boolean" || Number.isFinite(value);
  if (method === "join") return isSpelt && type !== "boolean" ? [value] : undefined;
  return isSpelt && method in String.prototype ? String(value) : undefined;
}
