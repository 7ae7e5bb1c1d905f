import { makeLambda } from "./make.js";
import type { Lambda } from "./make.js";
import type { LambdaOptions } from "./options.js";
import { HOT_CALLS } from "./tiers.js";

export type { Lambda, LambdaOptions };

/**
 * Compiles `body`, an expression or statements with `return`, into a function with soft semantics.
 * It is no sandbox: the body can do whatever `new Function` lets it.
 */
export function lambda<Args extends unknown[] = unknown[], Result = unknown>(
  parameters: readonly string[],
  body: string,
  options: LambdaOptions = {},
): Lambda<Args, Result> {
  return makeLambda(parameters, body, options, HOT_CALLS) as unknown as Lambda<Args, Result>;
}
