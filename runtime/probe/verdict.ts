// Judges one run of a block beside its run on the intact sample.
import type { FaultRecord } from "../model/public.js";
import { placeOf } from "../repair/messages.js";
import { crashOf } from "./crash.js";
import type { Garbage, Reading } from "./reading.js";

/** The worst first. */
export const OUTCOMES = ["crashed", "garbage", "repaired", "changed", "unchanged"] as const;

export type ProbeOutcome = (typeof OUTCOMES)[number];

export interface Run {
  readonly faults: FaultRecord[];
  /** Undefined if it crashed. */
  readonly reading?: Reading;
  readonly error?: unknown;
}

export interface Verdict {
  readonly outcome: ProbeOutcome;
  readonly place?: string;
  readonly cause?: string;
  readonly dependency?: string;
}

/** Only what the damage added counts: the intact sample's own faults and garbage are in every case. */
export function judge({ faults, reading, error }: Run, intact: Run): Verdict {
  if (!reading) {
    const { summary, place, dependency } = crashOf(error);
    return { outcome: "crashed", place, cause: summary, dependency };
  }
  const gained = faults.filter((fault) => fault.count > countIn(intact.faults, fault));
  const garbage = gainedGarbage(reading, intact.reading);
  if (garbage)
    return {
      outcome: "garbage",
      place: gained[0] && placeOf(gained[0]),
      cause: `shows "${garbage.excerpt}"`,
    };
  const repaired = gained.find(({ outcome }) => outcome === "repaired");
  if (repaired) return { outcome: "repaired", ...placeAndCauseOf(repaired) };
  const outcome = reading.text === intact.reading?.text ? "unchanged" : "changed";
  return { outcome, ...(gained[0] && placeAndCauseOf(gained[0])) };
}

export function placeAndCauseOf(fault: FaultRecord): { place: string; cause: string } {
  const place = placeOf(fault);
  return { place, cause: (fault.message ?? fault.kind).replace(`${place} `, "") };
}

function countIn(faults: readonly FaultRecord[], wanted: FaultRecord): number {
  const keys = ["file", "line", "column", "siteType", "nth", "kind", "outcome"] as const;
  return faults.find((fault) => keys.every((key) => fault[key] === wanted[key]))?.count ?? 0;
}

function gainedGarbage({ garbage, isNothing }: Reading, intact: Reading | undefined): Garbage | undefined {
  // A component that returns null shows nothing.
  if (intact?.isMarkup && isNothing) return undefined;
  const before = intact?.garbage ?? [];
  const surplus = new Map<string, number>();
  for (const { word } of garbage) surplus.set(word, (surplus.get(word) ?? 0) + 1);
  for (const { word } of before) surplus.set(word, (surplus.get(word) ?? 0) - 1);
  const known = new Set(before.map(({ excerpt }) => excerpt));
  const candidates = garbage.filter(({ word }) => surplus.get(word)! > 0);
  return candidates.find(({ excerpt }) => !known.has(excerpt)) ?? candidates[0];
}
