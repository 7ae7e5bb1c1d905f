// How a hot lambda is entered: `Runner.call` for the commonest case, in code of the lambda's own.
import { beginOutermostBlock, endOutermostBlock } from "../../runtime/tooling/host.js";
import type { Method } from "../../runtime/tooling/host.js";
import { currentRevision } from "../../runtime/tooling/replay.js";
import { StepBudget } from "../budget.js";
import type { GeneratedCode } from "../generated/code.js";
import type { LambdaHost } from "../host.js";
import { evaluate } from "./private-code.js";
import { specialise } from "./specialise.js";

/** What an entry leaves to the lambda's runner. */
export interface Fallback {
  readonly maxSteps: number;
  /** Makes any call. */
  call(args: unknown[]): unknown;
  /** Goes on with an outermost call whose body has thrown. */
  recover(error: unknown, args: unknown[], budget: StepBudget | undefined): unknown;
  /** After an outermost call that may have lost a shortcut. */
  afterSlowCall(): void;
}

/**
 * A lambda's way in. A hot entry is put on a new prototype and not in a field: an engine takes a prototype's method
 * for a constant, and can then inline the whole lambda into its caller.
 */
export class EntryPoint {
  constructor(private readonly runner: Fallback) {}

  enter(...args: unknown[]): unknown {
    return this.runner.call(args);
  }

  /** With no entry, every call goes to the runner again. */
  setEntry(enter?: Method): void {
    const own = enter && Object.create(EntryPoint.prototype, { enter: { value: enter } });
    Object.setPrototypeOf(this, own ?? EntryPoint.prototype);
  }
}

const writeEntry = ({ loops, hasFunctions }: GeneratedCode): string => `(...args) => {
  if (host.reviewedAt !== currentRevision() || host.shortcutsTaken > mostShortcuts) return runner.call(args);
  if (!beginOutermostBlock(contexts, host)) return runner.call(args);
  const budget = ${hasFunctions ? "new StepBudget(runner.maxSteps)" : "shared?.refill()"};
  host.beginOutermost();
  try {
    const result = ${hasFunctions ? "instance(host.account, budget)" : "body"}(...args);
    ${loops ? "if (budget.error) throw budget.error;" : ""}
    host.saveFixes();
    return result;
  } catch (error) {
    return runner.recover(error, args, budget);
  } finally {
    endOutermostBlock();
    if (host.endOutermost()) runner.afterSlowCall();
  }
}`;

/** Once more than `mostShortcuts` have been taken that it lacks, the lambda's next call goes to the runner. */
export function entryOf(
  host: LambdaHost,
  code: GeneratedCode,
  runner: Fallback,
  mostShortcuts: number,
): Method {
  const { contexts } = host;
  const instance = specialise(host, code);
  // An engine takes what a function closes over for constants only if that function is made just once.
  const shared = code.loops ? new StepBudget(runner.maxSteps) : undefined;
  const body = instance(host.account, shared);
  if (!code.loops) code.hotBody = body;
  const runtime = { beginOutermostBlock, endOutermostBlock, currentRevision, StepBudget };
  return evaluate(
    { ...runtime, host, contexts, runner, instance, shared, body, mostShortcuts },
    writeEntry(code),
  );
}
