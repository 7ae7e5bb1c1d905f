// What each use of a missing value yields by default. docs/missing-data.md has the same as a table.
import { apply } from "../../support/reflection.js";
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

const hasOwnMethod = (prototype: object, key: Key): boolean =>
  typeof Object.getOwnPropertyDescriptor(prototype, key)?.value === "function";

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

/** For a method that has an empty receiver. Throws for arguments that the method does not take. */
export function callOnEmpty(method: Key, args: unknown[]): unknown {
  const [first, ...others] = args;
  const isConcat = method === "concat";
  // A first argument that is missing too says nothing, and must not become an element.
  if (isConcat && args.length > 0 && isMissing(first))
    return others.length > 0 ? callOnEmpty(method, others) : undefined;
  if (method === "slice" || method === "at" || (args.length < 2 && /^reduce/.test(String(method))))
    return undefined;
  const isList = isConcat ? typeof first !== "string" : method in [] && !(method in {});
  const empty = isList ? [] : "";
  const callee = (empty as unknown as Partial<Record<Key, Method>>)[method];
  // What is left is a formatter.
  return callee && method !== "toLocaleString"
    ? apply(callee, !isList && isData(first) ? null : empty, args)
    : "";
}
