// One lambda's state and calls. It does for the engine what the wrapper does in a compiled function.
import {
  abandonAccount,
  closeAccount,
  enterStatement,
  loadSites,
  openAccount,
  resolveInCall,
  retry,
  runProtected,
} from "../../runtime/tooling.js";
import type {
  Account,
  Choice,
  Host,
  LiveSettings,
  Resolver,
  SavedFix,
  Table,
  Unit,
} from "../../runtime/tooling.js";
import { hashSource } from "../source-hash.js";
import { compileCached } from "./cache.js";
import { compile } from "./compile.js";
import type { Compiled, Definition, Instance, Splice } from "./compile.js";
import { StepBudget } from "./steps.js";

export class Runner implements Host, Unit {
  faults = 0;
  readonly saved: SavedFix[] = [];
  readonly file = "lambda";
  readonly host = this;
  private readonly table: Table;
  private readonly compiled: Compiled;
  private readonly original: Instance;
  /** The body as compiled with source text from atoms, by that text. */
  private variants: Map<string, Instance> | undefined;
  /** Of the innermost call that is running. */
  private account: Account | false = false;

  constructor(
    readonly definition: Definition,
    private readonly values: readonly unknown[],
    private readonly contexts: readonly object[],
    readonly settings: LiveSettings,
    private readonly maxSteps: number,
  ) {
    const compiled = (this.compiled = compileCached(definition));
    this.table = { sites: loadSites(compiled.sites, this) };
    this.original = compiled.instantiate(this.table, values);
  }

  get sourceHash(): string {
    return hashSource(this.definition.body);
  }

  report(): void {
    this.faults++;
  }

  readonly resolve: Resolver = (fault) => resolveInCall(fault, this.account);

  call(args: unknown[]): unknown {
    const block = (): unknown =>
      this.definition.mode === "local" ? this.callLocal(args) : this.callGlobal(args);
    return runProtected(block, this.contexts, this);
  }

  private callLocal(args: unknown[]): unknown {
    return run(
      this.original,
      undefined,
      this.compiled.loops ? new StepBudget(this.maxSteps) : undefined,
      args,
    );
  }

  private callGlobal(args: unknown[]): unknown {
    const outer = this.account;
    const account = (this.account = openAccount());
    let budget: StepBudget | undefined;
    try {
      for (;;) {
        try {
          const instance = this.instanceFor(account);
          if (this.compiled.loops || instance !== this.original) budget ??= new StepBudget(this.maxSteps);
          const runsBody = instance !== this.original || this.enter(account);
          const result = runsBody ? run(instance, account, budget, args) : account.result;
          closeAccount(account);
          return result;
        } catch (error) {
          if (budget?.error) throw error;
          retry(account, error, this.table, account.at);
        }
      }
    } finally {
      this.account = outer;
      abandonAccount(account);
    }
  }

  /** Applies the atoms at the body's sole statement. False if the call is to return the account's result. */
  private enter(account: Account): boolean {
    const { soleStatement } = this.compiled;
    if (soleStatement === undefined) return true;
    account.at = soleStatement;
    account.result = undefined;
    return !enterStatement(account, this.table, soleStatement) && !account.skip;
  }

  /** The body with the source text of its saved fixes, and of those that this call is trying. */
  private instanceFor({ attempts }: Account): Instance {
    if (attempts.length === 0 && !this.variants) return this.original;
    const choices = new Set([...this.saved, ...attempts.map(({ current }) => current)]);
    const splices = [...choices].flatMap(splicesOf);
    if (splices.length === 0) return this.original;
    const key = JSON.stringify(splices);
    let instance = (this.variants ??= new Map()).get(key);
    if (!instance)
      this.variants.set(
        key,
        (instance = compile(this.definition, splices).instantiate(this.table, this.values)),
      );
    return instance;
  }
}

function splicesOf(choice: Choice | undefined): Splice[] {
  return (choice?.atoms ?? []).flatMap(({ type, site, action }) =>
    type !== "remove" && action?.type === "source"
      ? [{ type, site: site.all.indexOf(site), source: action.value }]
      : [],
  );
}

function run(
  instance: Instance,
  account: Account | undefined,
  budget: StepBudget | undefined,
  args: unknown[],
): unknown {
  let result: unknown;
  try {
    result = instance(account, budget?.step)(...args);
  } catch (error) {
    throw budget?.error ?? error;
  }
  // The body may have caught it.
  if (budget?.error) throw budget.error;
  return result;
}
