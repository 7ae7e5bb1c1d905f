// How a hot lambda is entered: `Runner.call` for the commonest case, in code of the lambda's own.
import { ambient, revision, scope } from "../../runtime/tooling/host.js";
import type { Method } from "../../runtime/tooling/host.js";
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
  succeed(): void;
  finish(): void;
}

/**
 * A lambda's way in. A hot entry is put on a new prototype and not in a field: an engine takes a prototype's method
 * for a constant, and can then inline the whole lambda into its caller.
 */
export class Door {
  constructor(private readonly runner: Fallback) {}

  enter(...args: unknown[]): unknown {
    return this.runner.call(args);
  }

  /** With no entry, every call goes to the runner again. */
  setEntry(enter?: Method): void {
    const own = enter && Object.create(Door.prototype, { enter: { value: enter } });
    Object.setPrototypeOf(this, own ?? Door.prototype);
  }
}

// No lambda or `protect` block is running, so there is nothing to restore but that.
const writeEntry = ({ loops, hasFunctions }: GeneratedCode): string => `(...args) => {
  if (ambient.protecting === true || host.reviewedAt !== revision.number || host.heat > mostHeat) return runner.call(args);
  const budget = ${hasFunctions ? "new StepBudget(runner.maxSteps)" : "shared?.refill()"};
  const outer = scope.scoped;
  scope.scoped = contexts;
  ambient.protecting = true;
  ambient.host = host;
  host.beginOutermost();
  try {
    const result = ${hasFunctions ? "instance(host.account, budget)" : "body"}(...args);
    ${loops ? "if (budget.error) throw budget.error;" : ""}
    if (host.metBefore !== undefined) runner.succeed();
    return result;
  } catch (error) {
    return runner.recover(error, args, budget);
  } finally {
    ambient.protecting = false;
    ambient.host = undefined;
    scope.scoped = outer;
    host.endOutermost();
    if (host.metBefore !== undefined) runner.finish();
  }
}`;

/** Once the lambda's heat passes `mostHeat`, its next call goes to the runner. */
export function entryOf(host: LambdaHost, code: GeneratedCode, runner: Fallback, mostHeat: number): Method {
  const { contexts } = host;
  const instance = specialise(host, code);
  // An engine takes what a function closes over for constants only if that function is made just once.
  const shared = code.loops ? new StepBudget(runner.maxSteps) : undefined;
  const body = instance(host.account, shared);
  if (!code.loops) code.hotBody = body;
  const runtime = { ambient, revision, scope, StepBudget };
  return evaluate({ ...runtime, host, contexts, runner, instance, shared, body, mostHeat }, writeEntry(code));
}
