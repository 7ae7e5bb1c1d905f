// Runs holes, and decides what each shows.
import { hasFailedWord, isBadText } from "../faults/bad-text/detect.js";
import { replaceText } from "../faults/bad-text/kind.js";
import { isMissing } from "../faults/missing-value/empties.js";
import { viewSiteAt } from "../sites/view-table.js";
import type { ViewSite, ViewTable } from "../sites/view-table.js";
import { markIfEmpty } from "./guesses.js";
import { resolveInRender } from "./resolve.js";
import { fillGap, IN_HOLE, IN_TEXT, isSoftNow, noteStandIn, render } from "./state.js";
import type { RenderState } from "./state.js";
import { contain } from "./thrown.js";

type Compute = () => unknown;

function run(compute: Compute, table: ViewTable, index: number, start: RenderState): unknown {
  const { state: outer, standIns } = render;
  let value;
  let end;
  render.state = start;
  try {
    value = compute();
    end = render.state;
  } catch (error) {
    return contain(viewSiteAt(table, index), error, render.state);
  } finally {
    render.state = outer;
    render.standIns = standIns;
  }
  // Outside text, only NaN before `&&` is ever shown.
  return end === start && (start === IN_TEXT ? !isMissing(value) && !isBadText(value) : value === value)
    ? value
    : settle(viewSiteAt(table, index), value, end);
}

export const runHole = (compute: Compute, table: ViewTable, index: number): unknown =>
  run(compute, table, index, IN_HOLE);

export const runTextHole = (compute: Compute, table: ViewTable, index: number): unknown =>
  run(compute, table, index, IN_TEXT);

/** A part of a helper's string, which is text only beneath a text hole. */
export const runPart = (compute: Compute, table: ViewTable, index: number): unknown =>
  render.state?.isText ? run(compute, table, index, IN_TEXT) : compute();

/** A figure that a helper works out, which is plain outside a render. */
export const runFigure = (compute: Compute, table: ViewTable, index: number): unknown =>
  render.state ? run(compute, table, index, IN_HOLE) : compute();

/** For a hole that only reads. */
export const checkShown = (value: unknown, table: ViewTable, index: number): unknown =>
  isBadText(value) ? settle(viewSiteAt(table, index), value, IN_HOLE) : value;

/** For a part of a string that only reads. A gap that the hole around it has met may be this very value. */
export function checkPart(value: unknown, table: ViewTable, index: number): unknown {
  if (!isMissing(value) && !isBadText(value)) return value;
  const site = viewSiteAt(table, index);
  if (!isSoftNow(site)) return value;
  return settle(site, value, { gaps: 0, hasFault: fillGap() });
}

/** `left + right`, where the source does not show whether it joins text or adds numbers. */
export const joinOrAdd = (left: string, right: string, table: ViewTable, index: number): unknown =>
  (typeof right === "string" ? (checkPart(left, table, index) as string) : left) +
  (typeof left === "string" ? (checkPart(right, table, index) as string) : right);

/** A hole's value, given what was met on the way to it. */
export function settle(site: ViewSite, value: unknown, met: RenderState): unknown {
  const { form } = site;
  const isGuessed = met.gaps || met.hasGuess;
  const isFalse = isGuessed && /^(string|number|undefined)/.test(typeof value);
  const replace = (): unknown =>
    replaceText(
      site,
      { value, isFollowUp: met.hasFault, isPartly: !isFalse && hasFailedWord(value) },
      resolveInRender,
      () => value,
    );
  switch (form) {
    case "attribute hole":
      return value;
    // These flow on, to a hole that shows them.
    case "prop hole":
    case "figure hole":
    case "variable hole":
    case "derived hole":
      if (isGuessed) markIfEmpty(value);
      if (isFalse && typeof value === "number" && met.hasFault) return noteStandIn(NaN);
      return isFalse && value && met.isText && form !== "prop hole" ? replace() : value;
    case "derived text hole":
      return isFalse ? replace() : value;
    // A placeholder would be true, and choose the wrong branch.
    case "&& hole":
      return value || !(isFalse || isBadText(value)) || Object.is(replace(), value) ? value : undefined;
    case "|| hole":
      if (!value) return value;
      break;
    case "?? hole":
      if (isFalse && met.hasFault) return undefined;
  }
  const isBad = isBadText(value) || (met.isHandedBad && hasFailedWord(value));
  return isFalse || isBad || (form === "part hole" && isMissing(value)) ? replace() : value;
}
