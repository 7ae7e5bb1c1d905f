import type { Candidate } from "../candidates.js";
import type { LoadedSite } from "../sites/table.js";
import type { Fault, Fix } from "../types.js";
import { areSameSignature, signatureOf } from "./signature.js";
import type { Signature } from "./signature.js";

export interface SavedFix extends Candidate {
  readonly site: LoadedSite;
  readonly signature: Signature;
}

// A computed key can bring a site endlessly many names. Past this many, they are repaired but not saved.
const MOST_FIXES_AT_A_SITE = 32;

/** The saved fixes of all compiled files. Lambdas keep their own. */
export const savedFixes: SavedFix[] = [];

/** Lets `to-robust run` keep repairs as they are made, in case the process is killed. */
export const savedFixHook: { onSave?: (saved: SavedFix) => void } = {};

export function findSaved(fault: Fault, isUsable: (fix: Fix, fault: Fault) => unknown): SavedFix | undefined {
  const { saved } = fault.site as LoadedSite;
  if (!saved) return undefined;
  const signature = signatureOf(fault);
  for (const known of saved) {
    if (areSameSignature(known.signature, signature) && isUsable(known.fix, fault)) return known;
  }
  return undefined;
}

export function saveFix(fault: Fault, { fix, strategy }: Candidate): void {
  const site = fault.site as LoadedSite;
  const { host } = site.unit;
  // Concurrent and recursive calls each find the same fix.
  if (findSaved(fault, (known) => areSameFix(known, fix))) return;
  if ((site.saved ??= []).length >= MOST_FIXES_AT_A_SITE) return;
  const saved = { site, signature: signatureOf(fault), fix, strategy };
  site.saved.push(saved);
  (host?.saved ?? savedFixes).push(saved);
  if (!host) savedFixHook.onSave?.(saved);
}

export function forgetRepairs(): void {
  for (const { site } of savedFixes.splice(0)) site.saved = undefined;
}

function areSameFix(a: Fix, b: Fix): boolean {
  const methodIn = (action: object = {}): unknown => ("method" in action ? action.method : undefined);
  return (
    a.atoms.length === b.atoms.length &&
    a.atoms.every(({ type, site, action }, index) => {
      const other = b.atoms[index];
      return type === other.type && site === other.site && methodIn(action) === methodIn(other.action);
    })
  );
}
