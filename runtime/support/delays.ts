import type { Rule } from "./options.js";

/** Given a longer delay, a timer fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

export const DELAY: Rule = [
  (value) => typeof value === "number" && value >= 0 && value <= LONGEST_DELAY,
  `a number of milliseconds, from 0 to ${LONGEST_DELAY}`,
];
