import { gate } from "../contexts/gate.js";
import { missingMethod, missingMethodError, notAFunction } from "../faults/missing-method/kind.js";
import { resultOf } from "../model/actions.js";
import type { LoadedSite } from "../model/internal.js";
import { isSoft } from "../repair/ambient.js";
import { withResolver } from "../repair/resolve.js";
import { siteAt } from "../sites/table.js";
import type { Table } from "../sites/table.js";
import { fromCaller, throwing } from "../support/errors.js";
import { isObject } from "../support/options.js";
import { apply } from "../support/reflection.js";
import type { Method } from "../support/reflection.js";

/**
 * Chooses what a member call runs when its method is missing or its receiver may be a context.
 * A fault is met only inside the returned function, and so after the arguments are evaluated.
 */
export function dispatch(
  table: Table,
  callee: unknown,
  receiver: unknown,
  key: unknown,
  index: number,
): unknown {
  return dispatchAt(siteAt(table, index), callee, receiver, key, withResolver);
}

export function dispatchAt(
  site: LoadedSite,
  callee: unknown,
  receiver: unknown,
  key: unknown,
  resolving: typeof withResolver,
): unknown {
  const context = gate.contextOf?.(receiver);
  const name = nameOf(key);
  if (typeof callee === "function") {
    if (!context || !isSoft(site) || context.accepts(site, callee as Method, name)) return callee;
  } else if (callee !== undefined || !isSoft(site)) {
    return throwing(() => notAFunction(receiver, name));
  }
  return resolving(site, (resolve) => {
    return function softly(...args: unknown[]): unknown {
      if (callee) return context!.call(site, callee as Method, receiver, name, args, resolve);
      // Only a name can be near to another name.
      const fault = missingMethod(site, receiver, name, args, typeof key === "string" ? context : undefined);
      const action = resolve(fault);
      if (!action) throw fromCaller(missingMethodError(fault), softly);
      if (action.type !== "own") return resultOf(action, fault);
      const boundTo = action.value as string;
      const method = (receiver as Record<string, Method>)[boundTo];
      return context
        ? context.call(site, method, receiver, boundTo, args, resolve)
        : apply(method, receiver, args);
    };
  });
}

/** The property read has converted an object key once already; a second conversion could be seen. */
function nameOf(key: unknown): string {
  return isObject(key) ? "[object]" : String(key);
}
