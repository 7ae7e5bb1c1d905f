// The slow path of view code's reads, calls, loops and patterns. As in wide code, a proxy stands before a member,
// and meets the fault once the key is known. Unlike there, no guess is ever left to be shown.
import { replaceText } from "../faults/bad-text/kind.js";
import { callOnEmpty, emptyProperty, isMissing } from "../faults/missing-value/empties.js";
import { errorOfReading, isComputed, missingValue, wantsElements } from "../faults/missing-value/kind.js";
import { convertedFor, isPlainData, mayIterate } from "../faults/wrong-type/conversions.js";
import { wrongType } from "../faults/wrong-type/kind.js";
import { resultOf } from "../model/actions.js";
import { viewSiteAt } from "../sites/view-table.js";
import type { ViewSite, ViewTable } from "../sites/view-table.js";
import { fromCaller } from "../support/errors.js";
import { apply } from "../support/reflection.js";
import type { Method } from "../support/reflection.js";
import { badValuesIn, isFormatter } from "./formatters.js";
import { isGuess, markIfEmpty } from "./guesses.js";
import { settle } from "./holes.js";
import { resolveInRender } from "./resolve.js";
import { fillGap, isSoftNow, note, noteStandIn, render } from "./state.js";

type Members = Record<string, Method>;

/** What takes the place of a value that failed its site's quick test. */
export function standIn(value: unknown, table: ViewTable, index: number): unknown {
  const site = viewSiteAt(table, index);
  // A `?.` is still to cut this chain short.
  if (!isSoftNow(site) || (isMissing(value) && site.form === "optional call")) return value;
  if (isGuess(value)) {
    if (Array.isArray(value)) return use(site, value, value.length === 0);
    note({ hasGuess: true });
  }
  return use(site, value, false);
}

/** `isGuessed` says that the value follows from a fault that has been recorded. */
function use(site: ViewSite, value: unknown, isGuessed: boolean): unknown {
  if (site.type === "hole") return isGuessed ? settle(site, value, { gaps: 1, hasFault: true }) : value;
  if (site.type === "call" || (site.type === "read" && (isGuessed || isMissing(value))))
    return linkFor(site, value, isGuessed);
  const isNoList = wantsElements(site) && !mayIterate(value);
  if (isMissing(value) || isNoList) {
    const fault = isMissing(value) ? missingValue(site, value, isGuessed) : wrongType(site, value);
    const action = resolveInRender(fault);
    if (action?.type !== "own") return action ? resultOf(action, fault) : value;
    value = wantsElements(site) ? [] : {};
  } else if (!isGuessed) {
    return value;
  }
  return noteStandIn(value);
}

/** Passes a link's value to the site that takes it. A guess that none takes is held against the hole around it. */
function onward(site: ViewSite, value: unknown, isGuessed: boolean): unknown {
  const next = site.all[site.next];
  if (!isGuessed) return value;
  markIfEmpty(value);
  return next !== site && isSoftNow(next) ? use(next, value, true) : noteStandIn(value);
}

function linkFor(site: ViewSite, value: unknown, isGuessed: boolean): object {
  function get(_: object, key: string): unknown {
    // Qwik probes the object of a member with symbols of its own.
    if (typeof key === "symbol" && !isComputed(site)) return undefined;
    if (!isMissing(value)) {
      const found = (value as Members)[key];
      if (site.type === "read") return onward(site, found, true);
      if (typeof found === "function")
        return (...args: unknown[]) => call(site, value, key, found, args, isGuessed);
      return found === undefined && isPlainData(value) ? converting(site, value, key) : found;
    }
    const fault = missingValue(site, value, isGuessed, key);
    const action = resolveInRender(fault);
    if (!action) throw fromCaller(errorOfReading(value, key), get);
    const isEmpty = action.type === "own";
    if (site.type === "read")
      return onward(site, isEmpty ? emptyProperty(key) : resultOf(action, fault), isEmpty);
    return (...args: unknown[]) =>
      isEmpty ? callOnStandIn(site, key, args) : resultOf(action, { ...fault, args });
  }
  return new Proxy({}, { get });
}

function converting(site: ViewSite, value: unknown, method: string): Method {
  return function softly(...args) {
    const converted = convertedFor(method, value);
    const fault = wrongType(site, value, converted, method, args);
    const action = resolveInRender(fault);
    if (!action) throw fromCaller(new TypeError(`${method} is not a function`), softly);
    if (action.type !== "own") return resultOf(action, fault);
    return callOnStandIn(site, method, args, converted);
  };
}

/** Unless there is a `converted` value, the receiver counts as missing. */
function callOnStandIn(site: ViewSite, method: string, args: unknown[], converted?: unknown): unknown {
  const isEmpty = converted === undefined;
  function callee(): unknown {
    try {
      if (!isEmpty) return (converted as Members)[method](...args);
      return /^get/.test(method) ? NaN : callOnEmpty(method, args);
    } catch {
      // The arguments were meant for another kind of object.
      throw errorOfReading(undefined, method);
    }
  }
  return call(site, converted, method, callee, args, isEmpty);
}

function call(
  site: ViewSite,
  receiver: unknown,
  method: string,
  callee: Method,
  args: unknown[],
  isGuessed: boolean,
): unknown {
  const plain = (): unknown => apply(callee, receiver, args);
  const bad = isGuessed && isFormatter(method) ? [receiver] : badValuesIn(receiver, method, args);
  if (bad.length === 0) {
    const result = plain();
    // The total of a missing list is not the number that it starts from.
    const isTotal = isGuessed && /^reduce/.test(method) && typeof result === "number";
    return onward(site, isTotal ? NaN : result, isGuessed);
  }
  // NaN may have flowed here from a guess that the hole has made.
  const isFollowUp = isGuessed || fillGap() || (render.state?.hasGuess && render.state.hasFault);
  return replaceText(site, { value: bad[0], method, isFollowUp }, resolveInRender, plain);
}
