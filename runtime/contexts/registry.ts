import type { Arity } from "../model/public.js";
import { revision } from "../repair/ambient.js";
import { checkOptions, COUNT, isCount, isObject } from "../support/options.js";
import { Context } from "./context.js";
import { setGateTest } from "./gate.js";

export interface ContextOptions {
  /** The most edits between a missing method's name and the one it binds to. Default 5. */
  maxDistance?: number;
  /** The least and most arguments of methods whose `length` misleads. */
  arity?: Record<string, readonly [min: number, max: number]>;
}

const DEFAULT_CONTEXT = /* @__PURE__ */ new Context();

const registered = new WeakMap<object, Context>();

// A WeakMap is too slow to ask at every call, so the first few contexts are compared by identity instead.
const MOST_COMPARED = 4;
const compared: object[] = [];

export const scope = {
  /** The contexts of the blocks and lambdas on the stack. */
  scoped: [] as readonly object[],
  hasHadScoped: false,
  hasUncompared: false,
};

/** Makes every call on `object` from marked code land on its nearest method, with fitted arguments. */
export function context<T extends object>(object: T, options: ContextOptions = {}): T {
  if (!isObject(object)) throw new TypeError("context: the context must be an object");
  checkOptions("context", options, {
    maxDistance: COUNT,
    arity: [isObject, "an object such as { round: [1, 2] }"],
  });
  const { maxDistance, arity } = options;
  const declared = new Context(maxDistance, arity && declaredArities(object, arity));
  if (compared.length < MOST_COMPARED && !compared.includes(object)) {
    compared.push(object);
    updateGate();
  }
  if (!compared.includes(object)) scope.hasUncompared = true;
  registered.set(object, declared);
  revision.number++;
  return object;
}

/** What the latest `context` call for an object declared. A new call makes a new one. */
export const registrationOf = (object: object): Context | undefined => registered.get(object);

function contextOf(receiver: unknown): Context | undefined {
  return (
    registered.get(receiver as object) ??
    (scope.scoped.includes(receiver as object) ? DEFAULT_CONTEXT : undefined)
  );
}

/** Makes `contexts` contexts too, and returns what `leaveScope` needs to undo that. */
export function enterScope(contexts: readonly object[]): readonly object[] {
  const outer = scope.scoped;
  if (contexts.length === 0) return outer;
  if (!scope.hasHadScoped) {
    scope.hasHadScoped = true;
    updateGate();
  }
  scope.scoped = outer.length > 0 ? [...outer, ...contexts] : contexts;
  return outer;
}

export function leaveScope(outer: readonly object[]): void {
  scope.scoped = outer;
}

function updateGate(): void {
  // With none registered, the list itself stands in: it is never a receiver.
  const [first = compared, second = first, third = first, fourth = first] = compared;
  // With the receiver tested last, V8 stops inlining `map`, `filter` and their like.
  setGateTest(
    contextOf,
    compared.length === 1 && !scope.hasHadScoped
      ? (callee, receiver) => receiver !== first && typeof callee === "function"
      : (callee, receiver) =>
          (scope.hasUncompared || scope.scoped.length > 0
            ? !contextOf(receiver)
            : receiver !== first && receiver !== second && receiver !== third && receiver !== fourth) &&
          typeof callee === "function",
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
