import { hasMethod } from "../../support/reflection.js";

/** Whether listing a receiver's own keys would walk its elements. */
export const hasElements = (receiver: unknown): boolean =>
  Array.isArray(receiver) || ArrayBuffer.isView(receiver) || Object(receiver) instanceof String;

/** The methods that a name may bind to, own ones first and each in the order of definition. */
export function methodNames(receiver: unknown, isContext: boolean): string[] {
  const names = new Set<string>();
  let holder: unknown = hasElements(receiver) ? Object.getPrototypeOf(receiver) : receiver;
  for (; holder !== null; holder = Object.getPrototypeOf(holder)) {
    if (isContext && (holder === Object.prototype || holder === Function.prototype)) break;
    for (const name of Object.getOwnPropertyNames(holder)) names.add(name);
  }
  return [...names].filter((name) => name !== "constructor" && name[0] !== "_" && hasMethod(receiver, name));
}
