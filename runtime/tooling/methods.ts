// For the plugin and the writer: the methods of numbers and dates that the runtime can stand in for, and with what.
export { PLACEHOLDER } from "../faults/bad-text/strategy.js";
export { convertedFor } from "../faults/wrong-type/conversions.js";

export const NUMBER_METHOD = /^to(Fixed|Precision|Exponential)$/;

/** Those that change nothing. */
export const DATE_METHOD =
  /^get(UTC)?(FullYear|Month|Date|Day|Hours|Minutes|(Millis|S)econds|Time(zoneOffset)?)$|^to(ISO|UTC|(Locale)?(Date|Time))String$/;

export const FORMATTER = /^to(Fixed|Precision|Exponential|(ISO|UTC|Date|Time|Locale(Date|Time)?)String)$/;

export const INTL_FORMATTER = /^format(Range)?$/;
