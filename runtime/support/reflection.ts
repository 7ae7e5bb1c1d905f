// Looks at receivers without running their getters.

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

export function classNameOf(receiver: unknown): string {
  try {
    const name = dataProperty(dataProperty(Object.getPrototypeOf(receiver), "constructor"), "name");
    if (typeof name === "string" && name) return name;
  } catch {
    // A proxy refused to be looked at.
  }
  return "Object";
}
