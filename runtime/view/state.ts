// What is being rendered. Outside any render there is no state, and view code is plain.
import type { Met, TaggedAction } from "../model/internal.js";
import { resolveLocally } from "../repair/resolve.js";
import type { ViewSite } from "../sites/view-table.js";

/** Never changed, only replaced, so that a hole which meets nothing allocates nothing. */
export interface RenderState {
  /** The strings that are built now will be read by people. */
  readonly isText?: boolean;
  /** A fault has been recorded. One cause makes one record, so what follows from it makes none. */
  readonly hasFault?: boolean;
  /** How many empty values stand in for missing ones, and have not yet become placeholders. */
  readonly guesses: number;
  readonly hasDateFromNull?: boolean;
  /** The call that is running was given `null` or `undefined`. */
  readonly isHandedMissing?: boolean;
}

/** A render's own body notes nothing, so that its faults are held against none of its holes. */
const IN_RENDER: RenderState = { guesses: 0 };
export const IN_HOLE: RenderState = { guesses: 0 };
export const IN_TEXT: RenderState = { guesses: 0, isText: true };

/** Whoever starts a render or a hole puts back the outer state before returning. */
export const render: { state?: RenderState } = { state: undefined };

export function note(changes: Partial<RenderState>): void {
  const { state } = render;
  if (state && state !== IN_RENDER) render.state = { ...state, ...changes };
}

/** What a guess is made from has been recorded, if not in this hole then in the statements before it. */
export const noteGuesses = (more: number): void =>
  note({ guesses: Math.max((render.state?.guesses ?? 0) + more, 0), hasFault: true });

/** `isText` is for a function that makes text and no JSX. Returns what `endRender` needs. */
export function beginRender(isText?: boolean): RenderState | undefined {
  const outer = render.state;
  render.state = isText ? IN_TEXT : IN_RENDER;
  return outer;
}

export function endRender(outer: RenderState | undefined): void {
  const guesses = render.state?.guesses;
  render.state = outer;
  // The text that it returns is no better than what went into it.
  if (guesses) noteGuesses(guesses);
}

/** Makes a call whose errors the author handles, or that belongs to a loader, as if no render were running. */
export function plainly(call: () => unknown): unknown {
  const outer = render.state;
  render.state = undefined;
  try {
    return call();
  } finally {
    render.state = outer;
  }
}

export const isSoftNow = (site: ViewSite): boolean =>
  site.isAlwaysSoft || !!(site.form === "part hole" ? render.state?.isText : render.state);

export function resolveInRender(fault: Met): TaggedAction | undefined {
  note({ hasFault: true });
  return resolveLocally(fault);
}
