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

  accepts(callee: Method, method: string, given: number): boolean {
    return isWithin(given, this.arityOf(callee, method));
  }

  /** Calls a method with its arguments fitted. */
  call(
    site: LoadedSite,
    callee: Method,
    receiver: unknown,
    method: string,
    args: unknown[],
    resolve: Resolver,
  ): unknown {
    return callFitted(site, callee, receiver, method, args, this.arityOf(callee, method), resolve);
  }

  private arityOf(callee: Method, method: string): Arity {
    return this.declared?.get(method) ?? inferredArity(callee);
  }
}
