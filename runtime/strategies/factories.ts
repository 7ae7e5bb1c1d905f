// The built-in strategies as users make them. The checks are here, apart from the strategies themselves,
// so that a bundle which keeps the defaults does not carry them.
import { ANY, checkOptions } from "../options.js";
import type { Strategy } from "../types.js";
import { returningEarly } from "./rerun-strategies.js";
import { fittingArguments, replacingQuotient, supplyingOperand } from "./site-strategies.js";

function optionOf(
  caller: string,
  options: Record<string, unknown>,
  name: string,
  fallback?: unknown,
): unknown {
  checkOptions(caller, options, { [name]: ANY });
  return options[name] === undefined ? fallback : options[name];
}

/** A division by zero yields `value`, by default 0. Between BigInts, an integer becomes a BigInt. */
export function zeroDivision(options: { value?: unknown } = {}): Strategy {
  return replacingQuotient(optionOf("zeroDivision", options, "value", 0));
}

/** An undefined operand counts as `value`, by default 0. */
export function undefinedOperand(options: { value?: unknown } = {}): Strategy {
  return supplyingOperand(optionOf("undefinedOperand", options, "value", 0));
}

/** A context's method gets `pad`, by default 0, for each missing argument, and loses those it could not want. */
export function fitArguments(options: { pad?: unknown } = {}): Strategy {
  return fittingArguments(optionOf("fitArguments", options, "pad", 0));
}

/** The function returns `value` when it reaches the statement that threw. */
export function returnEarly(options: { value?: unknown } = {}): Strategy {
  return returningEarly(optionOf("returnEarly", options, "value"));
}
