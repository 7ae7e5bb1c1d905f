import { isSoft } from "../host.js";
import { recordOf } from "../log.js";
import { notAFunction, withFault } from "../messages.js";
import type { Method } from "../reflection.js";
import { declinedOutcome, resultOf, withResolver } from "../resolve.js";
import type { MissingMethodFault } from "../types.js";
import { gate } from "./gate.js";
import { siteAt } from "./table.js";
import type { Table } from "./table.js";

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
  const context = gate.contextOf?.(receiver);
  if (typeof callee === "function" && !context) return callee;
  const site = siteAt(table, index);
  const name = nameOf(key);
  if (typeof callee === "function") {
    if (!isSoft(site) || context!.accepts(callee as Method, name, site.given)) return callee;
  } else if (callee !== undefined || !isSoft(site)) {
    return throwing(() => notAFunction(receiver, name));
  }
  return withResolver(site, (resolve) => {
    return function softly(...args: unknown[]): unknown {
      if (callee) return context!.call(site, callee as Method, receiver, name, args, resolve);
      const fault: MissingMethodFault = {
        kind: "missing-method",
        site,
        receiver,
        method: name,
        args,
        computed: site.form === "computed call",
        // Only a name can be near to another name.
        context: typeof key === "string" ? context : undefined,
      };
      const action = resolve(fault);
      if (!action) throw fromCaller(missingMethodError(fault), softly);
      if (!("method" in action)) return resultOf(action, fault);
      const method = (receiver as Record<string, Method>)[action.method];
      if (!context) return Reflect.apply(method, receiver, args);
      return context.call(site, method, receiver, action.method, args, resolve);
    };
  });
}

/** A callee that throws once its arguments are evaluated, as a value that is no function does. */
export function throwing(makeError: () => Error): Method {
  return function notCallable(): never {
    throw fromCaller(makeError(), notCallable);
  };
}

export function missingMethodError(fault: MissingMethodFault): Error {
  return withFault(notAFunction(fault.receiver, fault.method), recordOf(fault, declinedOutcome()));
}

/** The property read has converted an object key once already; a second conversion could be seen. */
function nameOf(key: unknown): string {
  return typeof key === "string" ? key : Object(key) === key ? "[object]" : String(key);
}

/** Starts an error's stack at the user's line, on engines that can. */
function fromCaller(error: Error, ownFrame: Method): Error {
  (Error as { captureStackTrace?(error: Error, frame: Method): void }).captureStackTrace?.(error, ownFrame);
  return error;
}
