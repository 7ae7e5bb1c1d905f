// The second tier: a body as generated code, joined to one lambda's sites and values.
import { keyOfPlace } from "../../plugin/source.js";
import * as helpers from "../../runtime/helpers.js";
import { loadSites } from "../../runtime/tooling/host.js";
import type { Account, LoadedSite, Method, Table } from "../../runtime/tooling/host.js";
import type { StepBudget } from "../budget.js";
import type { LambdaHost } from "../host.js";
import { CallSite } from "../shortcuts/call-site.js";
import { OperationSite } from "../shortcuts/operation-site.js";
import { RESULT_HELPER, ResultSite } from "../shortcuts/result-site.js";
import type { Tier } from "../tier.js";
import type { Compiled } from "./compile.js";

/** Gives the body as a function, for one call. */
export type Instance = (account: Account, budget: StepBudget | undefined) => Method;

type SiteHelper = (table: Table, ...rest: never[]) => unknown;

export class GeneratedCode implements Tier {
  readonly table: Tier["table"];
  readonly loops: boolean;
  readonly hasFunctions: boolean;
  readonly soleStatement: number | undefined;
  readonly callSites: readonly CallSite[];
  /** A hot lambda's specialised body, if it has no loops. It is bound to the account of the outermost calls. */
  hotBody: Method | undefined = undefined;
  private readonly instance: Instance;
  /** By the index of their sites. */
  readonly operations: OperationSite[] = [];
  private readonly results: (ResultSite | undefined)[] = [];

  /** It takes over the sites of an earlier tier, with their saved fixes and shortcuts. */
  constructor(
    private readonly host: LambdaHost,
    compiled: Compiled,
    earlier?: Tier,
  ) {
    const { linkage } = compiled;
    const sites = loadSites(linkage.sites, host, linkage.functionNames);
    const table = (this.table = { sites: earlier ? counterparts(sites, earlier.table.sites) : sites });
    this.loops = compiled.loops;
    this.hasFunctions = compiled.hasFunctions;
    this.soleStatement = linkage.soleStatement;
    const [calls, operations, results] = [CallSite, OperationSite, ResultSite].map(
      (type) =>
        new Map(host.shortcutSites.filter((each) => each instanceof type).map((each) => [each.site, each])),
    );
    this.callSites = linkage.calls.map(
      ({ index, name, isMember }) =>
        (calls.get(table.sites[index]) as CallSite) ?? new CallSite(host, table, index, name, isMember),
    );
    table.sites.forEach((site, index) => {
      this.results[index] = results.get(site) as ResultSite | undefined;
      if (site.type !== "operation") return;
      this.operations[index] =
        (operations.get(site) as OperationSite) ?? new OperationSite(host, table, index);
    });
    const operate = (left: unknown, right: unknown, index: number): unknown =>
      this.operations[index].operate(left, right);
    this.instance = this.instantiate(compiled, this.callSites, operate);
  }

  run(args: unknown[], account: Account, budget: StepBudget | undefined): unknown {
    const body = (this.host.isInOutermost && this.hotBody) || this.instance(account, budget);
    return body(...args);
  }

  /** `calls` is what the code expects for each call site, and `operate` is for all the arithmetic sites. */
  instantiate({ factory, linkage }: Compiled, calls: readonly unknown[], operate: unknown): Instance {
    const { host, table, results } = this;
    const replace = (result: unknown, args: unknown[], name: string | undefined, index: number): unknown =>
      (results[index] ??= new ResultSite(host, table, index)).replace(result, args, name);
    const remembering: Record<string, unknown> = { operate, [RESULT_HELPER]: replace };
    return factory(
      ...linkage.helpers.map((name) => (name === "enter" ? enterIfNeeded : helpers[name])),
      ...linkage.siteHelpers.map(
        (name) => remembering[name] ?? (helpers[name] as SiteHelper).bind(undefined, table),
      ),
      table,
      calls,
      ...host.values,
    ) as Instance;
  }
}

const { enter } = helpers;

/** A lambda has its account from the start, and mostly with nothing in it. */
const enterIfNeeded: typeof enter = (account, table, index) =>
  account.attempts.length > 0 && enter(account, table, index);

function counterparts(sites: readonly LoadedSite[], earlier: readonly LoadedSite[]): LoadedSite[] {
  const byPlace = new Map(earlier.map((site) => [keyOfPlace(site), site]));
  return sites.map((site) => byPlace.get(keyOfPlace(site)) ?? site);
}
