// For the plugin and the writer, which must know the methods of strings, numbers and dates as the runtime does.
export { PLACEHOLDER } from "../faults/bad-text/strategy.js";
export { convertedFor, DATE_METHOD, NUMBER_METHOD } from "../faults/wrong-type/conversions.js";
export { FORMATTER, INTL_FORMATTER } from "../view/formatters.js";
