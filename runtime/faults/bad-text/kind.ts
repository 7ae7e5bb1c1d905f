import { resultOf } from "../../model/actions.js";
import type { Kind, LoadedSite, Resolver } from "../../model/internal.js";
import { FAILED_WORD } from "./detect.js";
import { PLACEHOLDER, showing } from "./strategy.js";
import type { BadTextFault } from "./strategy.js";

export const defaultPlaceholder = /* @__PURE__ */ showing(PLACEHOLDER);

const rules: Kind<BadTextFault> = {
  defaultStrategy: defaultPlaceholder,
  detailsOf: ({ method }) => (method ? { method } : {}),
  describe: ({ method }) => `a bad value is ${method ? `given to ${method}` : "shown as text"}`,
};

export type Problem = Pick<BadTextFault, "value" | "method"> & {
  readonly isFollowUp?: boolean;
  /** The value is a string, of which only the failed words are bad. */
  readonly isPartly?: boolean;
};

/** What is shown in place of a value. Unless that is repaired, `plain` says. */
export function replaceText(
  site: LoadedSite,
  problem: Problem,
  resolve: Resolver,
  plain: () => unknown,
): unknown {
  const { value } = problem;
  const fault = { kind: "bad-text", site, rules, operands: [value], ...problem } as const;
  const action = resolve(fault);
  if (!action) return plain();
  const result = resultOf(action, fault);
  return problem.isPartly && typeof result === "string"
    ? (value as string).replace(FAILED_WORD, () => result)
    : result;
}
