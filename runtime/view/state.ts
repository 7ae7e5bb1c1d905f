// What is being rendered. Outside any render there is no state, and view code is plain.
import type { ViewSite } from "../sites/view-table.js";

/** Never changed, only replaced, so that a hole which meets nothing allocates nothing. */
export interface RenderState {
  /** The strings that are built now will be read by people. */
  readonly isText?: boolean;
  /** A fault has been recorded. One cause makes one record, so what follows from it makes none. */
  readonly hasFault?: boolean;
  /** How many repairs have yielded `undefined` or NaN, which no placeholder has yet been shown for. */
  readonly gaps: number;
  /** A 0, an empty text or list, or a date from `null`, stands in for data. Nothing tells it from the real thing. */
  readonly hasGuess?: boolean;
  /** The call that is running was given `null` or `undefined`. */
  readonly isHandedMissing?: boolean;
  /** A call was given NaN or an invalid date, so where its result spells one, that is no prose. */
  readonly isHandedBad?: boolean;
}

/** A render's own body notes nothing, so that its faults are held against none of its holes. */
const IN_RENDER: RenderState = { gaps: 0 };
export const IN_HOLE: RenderState = { gaps: 0 };
export const IN_TEXT: RenderState = { gaps: 0, isText: true };

/**
 * Whoever starts a render or a hole puts back the outer state before returning. A hole also puts back the count of
 * stand-ins, by which a loop tells whether it has been given one.
 */
export const render: { state?: RenderState; standIns: number } = { state: undefined, standIns: 0 };

export function note(changes: Partial<RenderState>): void {
  const { state } = render;
  if (state && state !== IN_RENDER) render.state = { ...state, ...changes };
}

/** Its cause has been recorded, if not in this hole then in the statements before it. */
export function noteStandIn(value: unknown): unknown {
  render.standIns++;
  const isGap = value === undefined || value !== value;
  note(isGap ? { gaps: (render.state?.gaps ?? 0) + 1, hasFault: true } : { hasGuess: true, hasFault: true });
  return value;
}

/** For a bad value that is about to become the placeholder. Says whether it follows from an earlier repair. */
export function fillGap(): boolean {
  const gaps = render.state?.gaps;
  if (gaps) note({ gaps: gaps - 1 });
  return !!gaps;
}

/** `isText` is for a function that makes text and no JSX. Returns what `endRender` needs. */
export function beginRender(isText?: boolean): RenderState | undefined {
  const outer = render.state;
  render.state = isText ? IN_TEXT : IN_RENDER;
  return outer;
}

export function endRender(outer: RenderState | undefined): void {
  const { gaps, hasGuess } = render.state ?? IN_RENDER;
  render.state = outer;
  // The text that it returns is no better than what went into it.
  if (gaps || hasGuess) noteStandIn("");
}

/** Makes what follows plain, until `endRender`. */
export function pauseRender(): RenderState | undefined {
  const outer = render.state;
  render.state = undefined;
  return outer;
}

/** Makes a call that belongs to a loader, as if no render were running. */
export function plainly(call: () => unknown): unknown {
  const outer = pauseRender();
  try {
    return call();
  } finally {
    render.state = outer;
  }
}

export const isSoftNow = (site: ViewSite): boolean =>
  site.isAlwaysSoft || !!(site.form === "part hole" ? render.state?.isText : render.state);
