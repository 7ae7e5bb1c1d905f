// In wide code: data that is there, but lacks a method or the elements that a neighbouring type has.
import { gate } from "../contexts/gate.js";
import { missingMethod, notAFunction } from "../faults/missing-method/kind.js";
import { emptyReceiverFor } from "../faults/missing-value/empties.js";
import { convertedFor, isPlainData } from "../faults/wrong-type/conversions.js";
import { wrongType } from "../faults/wrong-type/kind.js";
import { resultOf } from "../model/actions.js";
import { isSoft } from "../repair/ambient.js";
import { gatherCandidates } from "../repair/candidates.js";
import { recordOf } from "../repair/log.js";
import { withFault } from "../repair/messages.js";
import { declinedOutcome, withResolver } from "../repair/resolve.js";
import { siteAt } from "../sites/table.js";
import type { Table } from "../sites/table.js";
import { fromCaller } from "../support/errors.js";
import type { Method } from "../support/reflection.js";
import { dispatchAt } from "./calls.js";
import { standInAt } from "./wide.js";

/** As `dispatch`, for a call whose name is that of a method of strings, numbers, dates or arrays. */
export function dispatchConverting(
  table: Table,
  callee: unknown,
  receiver: unknown,
  method: string,
  index: number,
): unknown {
  const site = siteAt(table, index);
  const isData = callee === undefined && isSoft(site) && isPlainData(receiver) && !gate.contextOf?.(receiver);
  const converted = isData ? convertedFor(method, receiver) : undefined;
  const isWrongType =
    isData &&
    (converted !== undefined || emptyReceiverFor(method)) &&
    // A misspelling binds first.
    gatherCandidates(missingMethod(site, receiver, method, [], undefined)).length === 0;
  if (!isWrongType) return dispatchAt(site, callee, receiver, method, withResolver);
  return withResolver(site, (resolve) => {
    return function softly(...args: unknown[]): unknown {
      const fault = wrongType(site, receiver, converted, method, args);
      const action = resolve(fault);
      if (!action)
        throw fromCaller(
          withFault(notAFunction(receiver, method), recordOf(fault, declinedOutcome())),
          softly,
        );
      if (action.type !== "own") return resultOf(action, fault);
      const target = converted ?? standInAt(site, undefined, resolve, [undefined, method]);
      try {
        return (target as Record<string, Method>)[method](...args);
      } catch {
        // The arguments were meant for another kind of object.
        throw fromCaller(notAFunction(receiver, method), softly);
      }
    };
  });
}
