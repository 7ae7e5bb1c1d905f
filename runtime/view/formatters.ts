// The methods that turn a number or a date into text, and what they cannot be given.
import { isBadText } from "../faults/bad-text/detect.js";
import { isMissing } from "../faults/missing-value/empties.js";
import { dataProperty } from "../support/reflection.js";

export const FORMATTER = /^to(Fixed|Precision|Exponential|(ISO|UTC|Date|Time|Locale(Date|Time)?)String)$/;

export const INTL_FORMATTER = /^format(Range)?$/;

/** What a call would turn into garbage, or into a false 0 or 1970. The list is empty for any other call. */
export function badValuesIn(receiver: unknown, method: string, args: unknown[]): unknown[] {
  if (FORMATTER.test(method)) return typeof receiver !== "string" && isBadText(receiver) ? [receiver] : [];
  const bad = INTL_FORMATTER.test(method) ? args.filter((each) => isMissing(each) || isBadText(each)) : [];
  return bad.length > 0 && /^Intl\..*Format$/.test(dataProperty(receiver, Symbol.toStringTag) as string)
    ? bad
    : [];
}
