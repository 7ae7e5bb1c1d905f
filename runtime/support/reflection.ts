// Looks at receivers without running their getters.
import { isObject } from "./options.js";
import { shortened } from "./text.js";

export type Method = (...args: unknown[]) => unknown;

/** Taken once, so that a program which replaces it neither breaks our calls nor sees them. */
export const apply = Reflect.apply;

/** The value of an own or inherited data property; undefined for an accessor. */
export function dataProperty(object: unknown, key: string): unknown {
  for (let holder = object; holder !== null && holder !== undefined; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor.value;
  }
  return undefined;
}

export function hasMethod(receiver: unknown, name: string): boolean {
  return typeof dataProperty(receiver, name) === "function";
}

/** The `then` method of a promise, or of anything like one. */
export function thenOf(value: unknown): Method | undefined {
  try {
    const then = isObject(value) && dataProperty(value, "then");
    return typeof then === "function" ? (then as Method) : undefined;
  } catch {
    return undefined;
  }
}

/** A namespace such as `Math`, and a class whose static method is called, go by their own names. */
export function classNameOf(receiver: unknown): string {
  try {
    const key = typeof receiver === "function" ? "name" : Symbol.toStringTag;
    const name =
      Object.getOwnPropertyDescriptor(receiver, key)?.value ||
      dataProperty(dataProperty(Object.getPrototypeOf(receiver), "constructor"), "name");
    if (name && typeof name === "string") return shortened(name);
  } catch {
    // A proxy refused to be looked at.
  }
  return "Object";
}
