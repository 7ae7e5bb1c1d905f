// One lambda's calls. It does for the engine what the wrapper does in a compiled function.
import * as helpers from "../runtime/helpers.js";
import * as hosting from "../runtime/tooling/host.js";
import type { Account } from "../runtime/tooling/host.js";
import { StepBudget } from "./budget.js";
import type { LambdaHost } from "./host.js";
import { EntryPoint } from "./hot/entry.js";
import type { Fallback } from "./hot/entry.js";
import type { Tier } from "./tier.js";
import { Tiers } from "./tiers.js";

// Taken once, since a CommonJS re-export is a getter.
const { enter, retry } = helpers;
const { runProtected } = hosting;

/** What the runs of one call share. */
interface Call {
  readonly args: unknown[];
  tier: Tier;
  budget: StepBudget | undefined;
}

export class Runner implements Fallback {
  readonly entryPoint: EntryPoint = new EntryPoint(this);
  private readonly tiers: Tiers;

  constructor(
    readonly host: LambdaHost,
    readonly maxSteps: number,
    hotCalls: number,
  ) {
    this.tiers = new Tiers(host, this, this.entryPoint, hotCalls);
  }

  call(args: unknown[]): unknown {
    const { host } = this;
    const block = (): unknown => (host.isIdle ? this.callOutermost(args) : host.nested(() => this.run(args)));
    return runProtected(block, host.contexts, host);
  }

  recover(error: unknown, args: unknown[], budget: StepBudget | undefined): unknown {
    const result = this.runAgain(error, { args, tier: this.tiers.current, budget });
    this.host.saveFixes();
    return result;
  }

  afterSlowCall(): void {
    this.tiers.dropIfStale();
  }

  private callOutermost(args: unknown[]): unknown {
    const { host } = this;
    this.tiers.prepare();
    host.beginOutermost();
    try {
      return this.run(args);
    } finally {
      if (host.endOutermost()) this.afterSlowCall();
    }
  }

  private run(args: unknown[]): unknown {
    const call: Call = { args, tier: this.tiers.current, budget: undefined };
    let result;
    try {
      result = this.runOnce(call);
    } catch (error) {
      result = this.runAgain(error, call);
    }
    this.host.saveFixes();
    return result;
  }

  /** Runs the body under one fix after another, until it returns or the engine gives up. */
  private runAgain(error: unknown, call: Call): unknown {
    const { host } = this;
    const { account } = host;
    for (;;) {
      if (call.budget?.error) throw call.budget.error;
      if (host.definition.mode === "local") throw error;
      host.leaveFastState();
      retry(account, error, call.tier.table, call.tier.soleStatement ?? account.at);
      try {
        return this.runOnce(call);
      } catch (next) {
        error = next;
      }
    }
  }

  private runOnce(call: Call): unknown {
    const { account } = this.host;
    const tier = (call.tier = this.tiers.forRun(account));
    if (tier.loops) call.budget ??= new StepBudget(this.maxSteps);
    if (account.attempts.length > 0 && !entersBody(tier, account)) return account.result;
    const result = tier.run(call.args, account, call.budget);
    // The body may have caught it.
    if (call.budget?.error) throw call.budget.error;
    return result;
  }
}

/** Applies the atoms at the body's sole statement. False if the call is to return the account's result. */
function entersBody({ table, soleStatement }: Tier, account: Account): boolean {
  if (soleStatement === undefined) return true;
  account.result = undefined;
  return !enter(account, table, soleStatement) && !account.skip;
}
