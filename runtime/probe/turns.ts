// Gives each run of a block the runtime to itself, as it would have on a page that has just loaded.
import { repairRecordOf } from "../engine/records.js";
import { forgetRepairs, noteSeen, savedFixes } from "../engine/saved.js";
import type { SavedFix } from "../model/internal.js";
import type { FaultRecord } from "../model/public.js";
import { settings } from "../repair/settings.js";
import { recordingInto, startWatching, stopWatching } from "../repair/watch.js";
import type { Watched } from "../repair/watch.js";

let lastTurn: Promise<unknown> = /* @__PURE__ */ Promise.resolve();

/** Browsers have no way to tell whose fault follows an `await`, so concurrent probes take turns. */
export function takeTurn<T>(work: () => Promise<T>, isQuiet: boolean): Promise<Watched<T>> {
  const turn = lastTurn.then(() => runAlone(work, isQuiet));
  lastTurn = turn.then(ignore, ignore);
  return turn;
}

const ignore = (): void => {};

async function runAlone<T>(work: () => Promise<T>, isQuiet: boolean): Promise<Watched<T>> {
  const faults: FaultRecord[] = [];
  const watcher = recordingInto(faults);
  const { warn } = settings;
  // A fault with a saved fix does not count towards `maxAttempts`, so one case could rescue the next.
  const earlier = takeSavedFixes();
  if (isQuiet) settings.warn = false;
  startWatching(watcher);
  try {
    return { value: await work(), faults };
  } finally {
    stopWatching(watcher);
    if (isQuiet) settings.warn = warn;
    [...earlier, ...takeSavedFixes()].forEach(putBack);
  }
}

function takeSavedFixes(): SavedFix[] {
  const taken = [...savedFixes];
  forgetRepairs();
  return taken;
}

/** A fix that several cases found is kept once, with all the types that it has seen. */
function putBack(saved: SavedFix): void {
  const atSite = (saved.site.saved ??= []);
  const twin = atSite.find((known) => known.variant === saved.variant && textOf(known) === textOf(saved));
  if (twin) return noteSeen(twin, saved.seen);
  atSite.push(saved);
  savedFixes.push(saved);
}

const textOf = (saved: SavedFix): string => JSON.stringify(repairRecordOf({ ...saved, seen: 0 }));
