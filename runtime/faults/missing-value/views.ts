// A pattern inside a pattern has no expression in which to test its value. So the outer one is given a view of its
// source, which passes each part through a test as it is taken, and otherwise does just what the source would.
import { isObject } from "../../support/options.js";
import { apply } from "../../support/reflection.js";
import type { Method } from "../../support/reflection.js";
import { isMissing } from "./empties.js";

/** By position in the pattern. A part that is no pattern has none. */
export type Tests = readonly (((part: unknown) => unknown) | undefined)[];

const tested = (test: Tests[number], part: unknown): unknown => (test ? test(part) : part);

export function viewProperties(source: unknown, tests: Tests): unknown {
  if (isMissing(source)) return source;
  let position = 0;
  // With the source as its target, a proxy could not hide that a frozen property is null.
  return new Proxy(
    {},
    {
      get: (_, key) => tested(tests[position++], (source as Record<typeof key, unknown>)[key]),
      ownKeys: () => Reflect.ownKeys(Object(source)),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Object.getOwnPropertyDescriptor(source, key);
        return descriptor && { ...descriptor, configurable: true };
      },
    },
  );
}

export function viewElements(source: unknown, tests: Tests): unknown {
  if (isMissing(source)) return source;
  return new Proxy(
    {},
    {
      get(_, key) {
        const part = (source as Record<typeof key, unknown>)[key];
        if (key === Symbol.iterator)
          return typeof part === "function"
            ? () => viewIterator(apply(part as Method, source, []), tests)
            : part;
        // A pattern that a later compiler has lowered loosely goes by index, and slices off its rest.
        if (key === "slice") return (start: number) => apply(part as Method, source, [start]);
        return tested(tests[+(key as string)], part);
      },
    },
  );
}

function viewIterator(given: unknown, tests: Tests): unknown {
  if (!isObject(given)) return given;
  const iterator = given as Iterator<unknown>;
  const { next } = iterator;
  let position = 0;
  let isOver = false;
  return {
    next(): unknown {
      const test = tests[position++];
      if (!isOver) {
        const step: IteratorResult<unknown> = apply(next, iterator, []);
        if (!isObject(step)) return step;
        isOver = !!step.done;
        // A getter, since a hole in the pattern does not read it.
        if (!isOver)
          return Object.defineProperty({}, "value", {
            get: () => testedOrClosed(test, step.value, iterator),
          });
      }
      // The patterns that a short source does not reach need their stand-ins too.
      return { done: position > tests.length, value: tested(test, undefined) };
    },
    get return(): unknown {
      const close = isOver ? undefined : iterator.return;
      return typeof close === "function" ? () => apply(close as Method, iterator, []) : close;
    },
  };
}

/** An engine closes an iterator when a pattern inside throws, but not when the iterator itself seems to. */
function testedOrClosed(test: Tests[number], element: unknown, iterator: Iterator<unknown>): unknown {
  try {
    return tested(test, element);
  } catch (error) {
    try {
      iterator.return?.();
    } catch {
      // The first error wins.
    }
    throw error;
  }
}
