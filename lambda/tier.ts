import type { Account, LoadedSite } from "../runtime/tooling/host.js";
import type { StepBudget } from "./budget.js";

/** One way of running a lambda's body. */
export interface Tier {
  readonly table: { sites: LoadedSite[] };
  /** Whether it needs a budget of steps. */
  readonly loops: boolean;
  /** The site of a statement that the caller has to enter before it runs the body. */
  readonly soleStatement: number | undefined;
  run(args: unknown[], account: Account, budget: StepBudget | undefined): unknown;
}
