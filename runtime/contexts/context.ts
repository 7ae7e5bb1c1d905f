import { isNotFinite, makeFinite } from "../faults/not-finite/kind.js";
import { inferredArity } from "../faults/wrong-arity/arity.js";
import { callFitted, isWithin } from "../faults/wrong-arity/kind.js";
import type { LoadedSite, Resolver } from "../model/internal.js";
import type { Arity } from "../model/public.js";
import type { Method } from "../support/reflection.js";

/** The rules for calls on one context. */
export class Context {
  constructor(
    readonly maxDistance = 5,
    private readonly declared?: ReadonlyMap<string, Arity>,
  ) {}

  /** Whether a call can do without `call`. */
  accepts(site: LoadedSite, callee: Method, method: string): boolean {
    return !site.checksResult && isWithin(site.given, this.arityOf(callee, method));
  }

  /** Calls a method with its arguments fitted and, in wide code, its result checked. */
  call(
    site: LoadedSite,
    callee: Method,
    receiver: unknown,
    method: string,
    args: unknown[],
    resolve: Resolver,
  ): unknown {
    const result = callFitted(site, callee, receiver, method, args, this.arityOf(callee, method), resolve);
    return site.checksResult && isNotFinite(result)
      ? makeFinite(site, result as number, args, method, resolve)
      : result;
  }

  private arityOf(callee: Method, method: string): Arity {
    return this.declared?.get(method) ?? inferredArity(callee);
  }
}
