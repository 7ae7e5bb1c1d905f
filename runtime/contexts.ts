import { checkOptions, COUNT, isCount, isObject } from "./options.js";
import type { Arity } from "./types.js";

export interface ContextOptions {
  /** The most edits between a missing method's name and the one it binds to. Default 5. */
  maxDistance?: number;
  /** The least and most arguments of methods whose `length` misleads. */
  arity?: Record<string, readonly [min: number, max: number]>;
}

export interface Context {
  readonly maxDistance: number;
  readonly arity?: ReadonlyMap<string, Arity>;
}

export const DEFAULT_CONTEXT: Context = { maxDistance: 5 };

const registered = new WeakMap<object, Context>();
const VACANT = {};

/**
 * Every member call asks whether its receiver is a context, and a WeakMap is too slow for that. So the first
 * two contexts are also compared by identity, and the map is asked only while there are others.
 */
export const watch = {
  any: false,
  first: VACANT,
  second: VACANT,
  others: false,
  /** The contexts of the blocks and lambdas on the stack. */
  scoped: [] as readonly object[],
};

/** Makes every call on `object` from marked code land on its nearest method, with fitted arguments. */
export function context<T extends object>(object: T, options: ContextOptions = {}): T {
  if (!isObject(object)) throw new TypeError("context: the context must be an object");
  checkOptions("context", options, {
    maxDistance: COUNT,
    arity: [isObject, "an object such as { round: [1, 2] }"],
  });
  const { maxDistance = DEFAULT_CONTEXT.maxDistance, arity } = options;
  const isNew = !registered.has(object);
  registered.set(object, { maxDistance, arity: arity && declaredArities(object, arity) });
  if (isNew) {
    watch.any = true;
    if (watch.first === VACANT) watch.first = object;
    else if (watch.second === VACANT) watch.second = object;
    else watch.others = true;
  }
  return object;
}

export function contextOf(receiver: unknown): Context | undefined {
  return (
    registered.get(receiver as object) ??
    (watch.scoped.includes(receiver as object) ? DEFAULT_CONTEXT : undefined)
  );
}

function declaredArities(object: object, arity: object): Map<string, Arity> {
  const arities = new Map<string, Arity>();
  for (const [name, range] of Object.entries(arity)) {
    if (!(name in object))
      throw new TypeError(`context: "arity" names ${name}, which the context does not have`);
    const [min, max]: unknown[] = Array.isArray(range) && range.length === 2 ? range : [];
    if (!isCount(min) || !(isCount(max) || max === Infinity) || max < min) {
      throw new TypeError(`context: the "arity" of ${name} must be [min, max], in whole numbers`);
    }
    arities.set(name, { min, max });
  }
  return arities;
}
