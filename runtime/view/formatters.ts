// The methods that turn a number or a date into text, among those that view code has a site for.
import { isBadText } from "../faults/bad-text/detect.js";
import { isGuess } from "./guesses.js";

export const isFormatter = (method: string): boolean =>
  /^to(Fixed|Precision|Exponential|.+String)/.test(method);

/** What a call would turn into garbage, or into a false 0 or 1970. The list is empty for any other call. */
export function badValuesIn(receiver: unknown, method: string, args: unknown[]): unknown[] {
  if (isFormatter(method))
    return isBadText(receiver) || (isGuess(receiver) && /Locale/.test(method)) ? [receiver] : [];
  const isBadForIntl = (value: unknown): boolean =>
    (isBadText(typeof value === "string" ? parseFloat(value) : (value ?? NaN)) || isGuess(value)) &&
    /^Intl/.test((receiver as Record<symbol, string>)[Symbol.toStringTag]);
  return /^format/.test(method) ? args.slice(0, 1).filter(isBadForIntl) : [];
}
