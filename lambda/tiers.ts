// Chooses how a lambda runs: as closures while it is new, and as specialised code once it is hot.
import type { Account } from "../runtime/tooling/host.js";
import { buildClosures } from "./closures/build.js";
import { cachedCode, compileCached } from "./generated/cache.js";
import { GeneratedCode } from "./generated/code.js";
import { compile } from "./generated/compile.js";
import { splicesOf, variantOf } from "./generated/variants.js";
import type { Variants } from "./generated/variants.js";
import type { LambdaHost } from "./host.js";
import { entryOf } from "./hot/entry.js";
import type { Door, Fallback } from "./hot/entry.js";
import { parseBody, withinDepth } from "./parse.js";
import type { Tier } from "./tier.js";

/** About as many calls as it takes for closures to cost what generating and optimising code does. */
export const HOT_CALLS = 10_000;

export class Tiers {
  current: Tier;
  private variants: Variants | undefined = undefined;
  /** How many shortcuts the specialised code was written for, if there is such code. */
  private written: number | undefined = undefined;
  private dueAt: number;

  constructor(
    private readonly host: LambdaHost,
    private readonly runner: Fallback,
    private readonly door: Door,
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
    if (account.attempts.length === 0 && !this.variants) return this.current;
    const splices = splicesOf(this.host, account);
    if (splices.length === 0) return this.current;
    if (!this.variants) this.door.setEntry();
    return variantOf(this.host, this.current, splices, (this.variants ??= new Map()));
  }

  /** Between calls. */
  prepare(): void {
    const { host } = this;
    host.review();
    this.dropIfStale();
    if (host.calls < this.dueAt && host.heat <= this.mostHeat) return;
    try {
      this.promote();
    } catch (error) {
      // The stack is nearly full, or code may not be generated here. The present tier does the same, more slowly.
      if (!/^(Range|Eval)Error$/.test((error as Error).name)) throw error;
      this.hotCalls *= 2;
    }
    host.heat = 0;
    this.dueAt = host.calls + this.hotCalls;
  }

  /** Between calls. Specialised code must not outlast a shortcut that it holds. */
  dropIfStale(): void {
    const { current, host } = this;
    if (!host.hasLostShortcut) return;
    host.hasLostShortcut = false;
    if (this.written === undefined || !(current instanceof GeneratedCode)) return;
    current.hotBody = undefined;
    this.written = undefined;
    this.door.setEntry();
  }

  /** A loop can make a lambda hot in few calls. */
  private get mostHeat(): number {
    return this.hotCalls * this.host.learners.length;
  }

  private promote(): void {
    const { host, current } = this;
    const code =
      current instanceof GeneratedCode ? current : new GeneratedCode(host, compile(host.definition), current);
    this.current = code;
    const count = host.learners.flatMap(({ shortcuts }) => shortcuts.filter(Boolean)).length;
    if (this.written === count) return;
    const entry = entryOf(host, code, this.runner, this.mostHeat);
    this.written = count;
    if (!this.variants) this.door.setEntry(entry);
  }
}
