// What each use of a missing value yields by default. docs/missing-data.md has the same as a table.
import { apply, hasOwnMethod } from "../../support/reflection.js";
import type { Method } from "../../support/reflection.js";

type Key = string | symbol;

/** What a missing receiver counts as, for a method. */
export type EmptyReceiver =
  | "array"
  | "string"
  /** It is not there to be formatted, and the call yields "". */
  | "format"
  /** An array or a string: the call yields nothing, and the next link decides. */
  | "either"
  | "as its argument";

// These would lose an effect. The methods that wrap text in HTML are forgotten, and their names mean other things.
const NEVER_EMPTY =
  /^(constructor|push|pop|(un)?shift|splice|anchor|big|b?link|bold|fixed|font.*|italics|small|strike|su[bp])$/;

export const isMissing = (value: unknown): value is null | undefined => value === null || value === undefined;

/** Undefined for a method that may have an effect, and so has to throw. */
export function emptyReceiverFor(method: Key): EmptyReceiver | undefined {
  const name = String(method);
  if (NEVER_EMPTY.test(name)) return undefined;
  if (/^to(Fixed|Precision|(ISO|Locale\w*)String)$/.test(name)) return "format";
  if (name === "slice" || name === "at") return "either";
  if (name === "concat") return "as its argument";
  if (name !== "toString" && hasOwnMethod(Array.prototype, method)) return "array";
  return hasOwnMethod(String.prototype, method) ? "string" : undefined;
}

export const emptyProperty = (key: Key): 0 | undefined =>
  key === "length" || key === "size" ? 0 : undefined;

/** An object that is no regular expression. A string's method would take it for the text "[object Object]". */
const isData = (value: unknown): unknown => typeof value === "object" && value && !("exec" in value);

/** Throws for arguments that the method does not take. */
export function callOnEmpty(method: Key, args: unknown[]): unknown {
  const callOn = (empty: unknown): unknown => apply((empty as Record<Key, Method>)[method], empty, args);
  switch (emptyReceiverFor(method)) {
    case "array":
      return args.length < 2 && (method === "reduce" || method === "reduceRight") ? undefined : callOn([]);
    case "string":
      return callOn(isData(args[0]) ? null : "");
    case "format":
      return "";
    case "as its argument":
      // A first argument that is missing too says nothing, and must not become an element.
      if (args.length > 0 && isMissing(args[0]))
        return args.length > 1 ? callOnEmpty(method, args.slice(1)) : undefined;
      return callOn(typeof args[0] === "string" ? "" : []);
    default:
      return undefined;
  }
}
