// An exception that bad data causes in a hole stays in that hole.
import type { ThrownFault } from "../engine/strategies.js";
import { isBadText } from "../faults/bad-text/detect.js";
import { defaultPlaceholder } from "../faults/bad-text/kind.js";
import { isMissing } from "../faults/missing-value/empties.js";
import { resultOf } from "../model/actions.js";
import type { Kind } from "../model/internal.js";
import type { ViewSite } from "../sites/view-table.js";
import { isGuess } from "./guesses.js";
import { resolveInRender } from "./resolve.js";
import { note, render } from "./state.js";
import type { RenderState } from "./state.js";

const rules: Kind<ThrownFault> = {
  defaultStrategy: defaultPlaceholder,
  describe: () => "an exception was thrown",
};

/** By name, since an error from Node's own code may belong to another realm. */
const FROM_BAD_DATA = /^(Type|Range|Syntax|URI)Error$/;

/** Frameworks throw promises, responses, and errors with a `digest`, and mean to catch them. */
function isFromBadData(thrown: unknown, { isHandedMissing }: RenderState): boolean {
  const { name, stack, digest, then } = Object(thrown);
  return stack && !digest && !then && (isHandedMissing || FROM_BAD_DATA.test(name));
}

/** What a hole that threw yields. Rethrows all else. */
export function contain(site: ViewSite, error: unknown, met: RenderState): unknown {
  // The rest of the function goes on to use a variable, so no placeholder can stand for it.
  if (/^(variable|figure)/.test(site.form) || !isFromBadData(error, met)) throw error;
  // No statement can be skipped here, and a strategy that offers to is passed over.
  const fault = {
    kind: "thrown",
    site,
    rules,
    error,
    statement: site,
    statements: [],
    isFollowUp: met.hasFault,
  } as const;
  const action = resolveInRender(fault);
  if (!action) throw error;
  return resultOf(action, fault);
}

/** Sees an argument on its way into a call. */
export function handIn(argument: unknown): unknown {
  if (isMissing(argument)) note({ isHandedMissing: true });
  else if (isBadText(argument)) note({ isHandedBad: true });
  else if (isGuess(argument)) note({ hasGuess: true });
  return argument;
}

/** Sees that call return. */
export function handBack(result: unknown): unknown {
  if (render.state?.isHandedMissing) note({ isHandedMissing: false });
  return result;
}
