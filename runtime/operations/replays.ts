// Tells a lambda what it may do again without asking. No compiled bundle carries this.
import { replayBinding } from "../faults/missing-method/replay.js";
import { replayOperand } from "../faults/undefined-operand/replay.js";
import { replayFit } from "../faults/wrong-arity/replay.js";
import type { Met, Replay, TaggedAction } from "../model/internal.js";
import type { Fault } from "../model/public.js";

/** Is given the value of its kind's own action. */
type Replayer<Of> = (fault: Of, value: never) => Replay | undefined;

/** A kind that is not listed has its faults resolved each time, and so is merely slower. */
const REPLAYERS: { readonly [Of in Fault as Of["kind"]]?: Replayer<Of> } = {
  "missing-method": replayBinding,
  "undefined-operand": replayOperand,
  "wrong-arity": replayFit,
  // These have no action of their own.
  "not-finite": () => undefined,
  "zero-division": () => undefined,
};

/** Undefined if the same site, with like operands or the same receiver, may not do the same again. */
export function replayOf(fault: Met, { type, value }: TaggedAction): Replay | undefined {
  const replayer = REPLAYERS[fault.kind] as Replayer<Fault> | undefined;
  if (!replayer) return undefined;
  return type === "result"
    ? { result: { value } }
    : type === "own"
      ? replayer(fault, value as never)
      : undefined;
}
