// What takes the place of a missing value. Before a member that is a proxy, which meets the fault when the key is
// known. Each later link of the chain gets a proxy too, and so the chain makes one record.
import { resultOf } from "../../model/actions.js";
import type { LoadedSite, Resolver } from "../../model/internal.js";
import { settings } from "../../repair/settings.js";
import { fromCaller } from "../../support/errors.js";
import { apply } from "../../support/reflection.js";
import type { Method } from "../../support/reflection.js";
import { callOnEmpty, emptyProperty, emptyReceiverFor, isMissing } from "./empties.js";
import { actionFor, errorOfReading, isComputed, missingValue, wantsElements } from "./kind.js";

type Key = string | symbol;

/** One run of a chain, from its first missing link on. */
export interface Chain {
  readonly resolve: Resolver;
  /** What a later link calls, where its receiver is there and its method may not be. */
  dispatch(site: LoadedSite, callee: unknown, receiver: unknown, key: Key): unknown;
  /** The first missing link: the read that plain JavaScript would have thrown for. */
  first?: readonly [value: unknown, key: Key];
}

const read = (value: unknown, key: Key): unknown => (value as Record<Key, unknown>)[key];

/** A missing value that is not repaired comes back as it is, or throws, so that the error is the engine's own. */
export function standIn(site: LoadedSite, value: unknown, chain: Chain): unknown {
  const isLink = site.type === "read" || site.type === "call";
  // A proxy would convert a computed key, which plain code does not get to.
  if (isLink && !(settings.observe && isComputed(site))) return linkFor(site, value, chain);
  if (!isMissing(value)) return value;
  const fault = missingValue(site, value, !!chain.first);
  const action = actionFor(fault, chain.resolve);
  if (!action) return value;
  if (action.type !== "own") return resultOf(action, fault);
  return wantsElements(site) ? [] : {};
}

function linkFor(site: LoadedSite, value: unknown, chain: Chain): object {
  const next = site.all[site.next];
  const onward = (result: unknown): unknown => (next === site ? result : standIn(next, result, chain));

  function get(_: object, key: Key): unknown {
    // Qwik probes the object of a member with symbols of its own.
    if (typeof key === "symbol" && !isComputed(site)) return undefined;
    if (!isMissing(value)) {
      const found = read(value, key);
      if (site.type === "read") return onward(found);
      const method = chain.dispatch(site, found, value, key) as Method;
      return (...args: unknown[]) => onward(apply(method, value, args));
    }
    const fault = missingValue(site, value, !!chain.first, key, !emptyReceiverFor(key));
    chain.first ??= [value, key];
    const action = actionFor(fault, chain.resolve);
    if (!action) throw fromCaller(errorOfReading(...chain.first), get);
    const isEmpty = action.type === "own";
    if (site.type === "read") return onward(isEmpty ? emptyProperty(key) : resultOf(action, fault));
    return function call(...args: unknown[]): unknown {
      if (!isEmpty) return onward(resultOf(action, { ...fault, args }));
      let result;
      try {
        result = callOnEmpty(key, args);
      } catch {
        // The arguments were meant for another kind of object.
        throw fromCaller(errorOfReading(...chain.first!), call);
      }
      return onward(result);
    };
  }

  return new Proxy({}, { get });
}
