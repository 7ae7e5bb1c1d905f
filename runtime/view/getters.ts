// What Vue and Svelte need beyond holes.
import type { ViewTable } from "../sites/view-table.js";
import { apply } from "../support/reflection.js";
import type { Method } from "../support/reflection.js";
import { runHole, runTextHole } from "./holes.js";
import { render } from "./state.js";
import type { RenderState } from "./state.js";

/** A computed value's getter is plain until a render runs it, and a hole from then on. */
export function followRenders(getter: Method, table: ViewTable, index: number): Method {
  let first: RenderState | undefined;
  return function (this: unknown, ...args) {
    const compute = (): unknown => apply(getter, this, args);
    first ??= render.state;
    return first ? (first.isText ? runTextHole : runHole)(compute, table, index) : compute();
  };
}

/** A call of a helper, in a form that Svelte does not take for one. */
export class Called {
  readonly value: unknown;

  constructor(helper: (...args: unknown[]) => unknown, a: unknown, b: unknown, c: unknown, d: unknown) {
    this.value = helper(a, b, c, d);
  }
}
