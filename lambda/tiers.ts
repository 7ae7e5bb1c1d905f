// Chooses how a lambda runs: as closures while it is new, and as specialised code once it is hot.
import type { Account } from "../runtime/tooling/host.js";
import { buildClosures } from "./closures/build.js";
import { cachedCode, compileCached } from "./generated/cache.js";
import { GeneratedCode } from "./generated/code.js";
import { compile } from "./generated/compile.js";
import { splicesOf } from "./generated/splices.js";
import type { LambdaHost } from "./host.js";
import { entryOf } from "./hot/entry.js";
import type { EntryPoint, Fallback } from "./hot/entry.js";
import { parseBody, withinDepth } from "./parse.js";
import type { Tier } from "./tier.js";

/** About as many calls as it takes for closures to cost what generating and optimising code does. */
export const HOT_CALLS = 10_000;

export class Tiers {
  current: Tier;
  /** The body with source text compiled in, by that text. Once there is one, every call has to ask `forRun`. */
  private spliced: Map<string, Tier> | undefined = undefined;
  /** How many shortcuts the specialised code was written for, if there is such code. */
  private specialisedTo: number | undefined = undefined;
  private dueAt: number;

  constructor(
    private readonly host: LambdaHost,
    private readonly runner: Fallback,
    private readonly entryPoint: EntryPoint,
    private hotCalls: number,
  ) {
    const { definition } = host;
    const known = cachedCode(definition);
    const parsed = known ? undefined : withinDepth(() => parseBody(definition.body));
    const closures = parsed && buildClosures(host, parsed);
    this.current = closures ?? new GeneratedCode(host, known ?? compileCached(definition, parsed));
    this.dueAt = hotCalls;
  }

  /** The tier for the next run of the body. */
  forRun(account: Account): Tier {
    if (account.attempts.length === 0 && !this.spliced) return this.current;
    const splices = splicesOf(this.host.saved, account);
    if (splices.length === 0) return this.current;
    if (!this.spliced) this.entryPoint.setEntry();
    const { host, current } = this;
    const known = (this.spliced ??= new Map<string, Tier>());
    const key = JSON.stringify(splices);
    if (!known.has(key))
      known.set(key, new GeneratedCode(host, compile(host.definition, { splices }), current));
    return known.get(key)!;
  }

  /** Between calls. */
  prepare(): void {
    const { host } = this;
    host.review();
    this.dropIfStale();
    if (host.calls < this.dueAt && host.shortcutsTaken <= this.mostShortcuts) return;
    try {
      this.promote();
    } catch (error) {
      // The stack is nearly full, or code may not be generated here. The present tier does the same, more slowly.
      if (!/^(Range|Eval)Error$/.test((error as Error).name)) throw error;
      this.hotCalls *= 2;
    }
    host.shortcutsTaken = 0;
    this.dueAt = host.calls + this.hotCalls;
  }

  /** Between calls. Specialised code must not outlast a shortcut that it holds. */
  dropIfStale(): void {
    const { current, host } = this;
    if (!host.hasLostShortcut) return;
    host.hasLostShortcut = false;
    if (this.specialisedTo === undefined || !(current instanceof GeneratedCode)) return;
    current.hotBody = undefined;
    this.specialisedTo = undefined;
    this.entryPoint.setEntry();
  }

  /** A loop can make a lambda hot in few calls. */
  private get mostShortcuts(): number {
    return this.hotCalls * this.host.shortcutSites.length;
  }

  private promote(): void {
    const { host, current } = this;
    const code =
      current instanceof GeneratedCode ? current : new GeneratedCode(host, compile(host.definition), current);
    this.current = code;
    const count = host.shortcutSites.flatMap(({ shortcuts }) => shortcuts.filter(Boolean)).length;
    if (this.specialisedTo === count) return;
    const entry = entryOf(host, code, this.runner, this.mostShortcuts);
    this.specialisedTo = count;
    if (!this.spliced) this.entryPoint.setEntry(entry);
  }
}
