import type { Replay } from "../../model/internal.js";
import { fitted } from "./kind.js";
import type { Fit, WrongArityFault } from "./strategy.js";

export function replayFit({ args }: WrongArityFault, fit: Fit): Replay {
  const asGiven = args.map(() => undefined);
  return { inputs: fitted(asGiven, { ...fit, pad: { value: fit.pad } }) as Replay["inputs"] };
}
