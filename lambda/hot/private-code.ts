import type { Factory } from "../generated/compile.js";

let made = 0;

/** Engines optimise all functions of one text together, so each text is made different. */
export function privateFunction(parameters: string, code: string): Factory {
  return new Function(parameters, `${code}//${made++}`) as Factory;
}

/** An expression of ours, to which `values` are constants. */
export function evaluate<Result>(values: Record<string, unknown>, expression: string): Result {
  const factory = privateFunction(Object.keys(values).join(), `"use strict"; return ${expression}`);
  return factory(...Object.values(values)) as Result;
}
