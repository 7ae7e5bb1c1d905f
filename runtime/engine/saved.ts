import type { Choice, Met, SavedFix, TaggedAtom } from "../model/internal.js";
import type { ChoiceTest } from "../repair/candidates.js";

// A computed key can bring a site endlessly many names. Past this many, they are repaired but not saved.
const MOST_FIXES_AT_A_SITE = 32;

/** The saved fixes of all compiled files. Lambdas keep their own. */
export const savedFixes: SavedFix[] = [];

/** Lets `to-robust run` keep repairs as they are made, in case the process is killed. */
export const savedFixHook: { onSave?: (saved: SavedFix) => void } = {};

const variantOf = (fault: Met): unknown => fault.rules.variantOf?.(fault);

export function isSameFault(a: Met, b: Met): boolean {
  return a.site === b.site && a.rules === b.rules && a.method === b.method && variantOf(a) === variantOf(b);
}

export function findSaved(fault: Met, isUsable: ChoiceTest): SavedFix | undefined {
  const { site, rules, method } = fault;
  if (!site.saved) return undefined;
  const variant = variantOf(fault);
  for (const known of site.saved) {
    const isForThisFault = known.rules === rules && known.method === method && known.variant === variant;
    if (isForThisFault && isUsable(known, fault)) return known;
  }
  return undefined;
}

export function saveFix(fault: Met, { fix, strategy, atoms }: Choice): void {
  const { site, kind, rules, method } = fault;
  const { host } = site.unit;
  // Concurrent and recursive calls each find the same fix.
  if (findSaved(fault, (known) => areSameAtoms(known.atoms, atoms, fault))) return;
  if ((site.saved ??= []).length >= MOST_FIXES_AT_A_SITE) return;
  const saved = { fix, strategy, atoms, site, kind, rules, method, variant: variantOf(fault) };
  site.saved.push(saved);
  (host?.saved ?? savedFixes).push(saved);
  if (!host) savedFixHook.onSave?.(saved);
}

export function forgetRepairs(): void {
  for (const { site } of savedFixes.splice(0)) site.saved = undefined;
}

/** Actions count only where one may fit a fault that another does not. */
function areSameAtoms(a: readonly TaggedAtom[], b: readonly TaggedAtom[], { rules }: Met): boolean {
  const valueIn = ({ action }: TaggedAtom): unknown => rules.fits && action?.type === "own" && action.value;
  return (
    a.length === b.length &&
    a.every((atom, index) => {
      const other = b[index];
      return atom.type === other.type && atom.site === other.site && valueIn(atom) === valueIn(other);
    })
  );
}
