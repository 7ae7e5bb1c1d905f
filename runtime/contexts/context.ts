import { resultOf } from "../resolve.js";
import type { Resolver } from "../resolve.js";
import type { Method } from "../reflection.js";
import type { LoadedSite } from "../sites/table.js";
import type { Arity, WrongArityFault } from "../types.js";
import { inferredArity } from "./arity.js";

const fits = (given: number, { min, max }: Arity): boolean => given >= min && given <= max;

/** The rules for calls on one context. */
export class Context {
  constructor(
    readonly maxDistance = 5,
    private readonly declared?: ReadonlyMap<string, Arity>,
  ) {}

  accepts(callee: Method, method: string, given: number): boolean {
    return fits(given, this.arityOf(callee, method));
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
    const expected = this.arityOf(callee, method);
    if (!fits(args.length, expected)) {
      const fault: WrongArityFault = { kind: "wrong-arity", site, receiver, method, args, expected };
      const action = resolve(fault);
      if (action) {
        if (!("fit" in action)) return resultOf(action, fault);
        args = fitted(args, action.fit);
      }
    }
    return Reflect.apply(callee, receiver, args);
  }

  private arityOf(callee: Method, method: string): Arity {
    return this.declared?.get(method) ?? inferredArity(callee);
  }
}

function fitted(args: unknown[], { min, max, pad }: Arity & { pad: unknown }): unknown[] {
  const result = new Array<unknown>(Math.max(min, Math.min(max, args.length)));
  for (let index = 0; index < result.length; index++) result[index] = index < args.length ? args[index] : pad;
  return result;
}
