import type { Choice, Met, SavedFix, TaggedAtom } from "../model/internal.js";
import type { ChoiceTest } from "../repair/candidates.js";

// A computed key can bring a site endlessly many names. Past this many, they are repaired but not saved.
export const MOST_FIXES_AT_A_SITE = 32;

/** The saved fixes of all compiled files. Lambdas keep their own. */
export const savedFixes: SavedFix[] = [];

let onSave: ((saved: SavedFix) => void) | undefined;

/** Lets `to-robust run` keep repairs as they are made, and again when they have seen more, in case it is killed. */
export function onFixSaved(listener: (saved: SavedFix) => void): void {
  onSave = listener;
}

export const methodOf = (fault: Met): string | undefined => fault.rules.methodOf?.(fault);

const variantOf = (fault: Met): unknown => fault.rules.variantOf?.(fault);

export function isSameFault(a: Met, b: Met): boolean {
  return (
    a.site === b.site && a.rules === b.rules && methodOf(a) === methodOf(b) && variantOf(a) === variantOf(b)
  );
}

export function findSaved(fault: Met, isUsable: ChoiceTest): SavedFix | undefined {
  const { site, rules } = fault;
  if (!site.saved) return undefined;
  // `find` would make a closure at every fault.
  for (const known of site.saved) {
    const isForThisFault =
      known.rules === rules && known.method === methodOf(fault) && known.variant === variantOf(fault);
    if (isForThisFault && isUsable(known, fault)) return known;
  }
  return undefined;
}

export function saveFix(fault: Met, { fix, strategy, atoms, seen }: Choice): void {
  const { site, kind, rules } = fault;
  const { host } = site.unit;
  // Concurrent and recursive calls each find the same fix.
  const twin = findSaved(fault, (known) => areSameAtoms(known.atoms, atoms, fault));
  if (twin) return noteSeen(twin, seen);
  if ((site.saved ??= []).length >= MOST_FIXES_AT_A_SITE) return;
  const saved = {
    fix,
    strategy,
    atoms,
    seen,
    site,
    kind,
    rules,
    method: methodOf(fault),
    variant: variantOf(fault),
  };
  site.saved.push(saved);
  (host?.saved ?? savedFixes).push(saved);
  if (!host) onSave?.(saved);
}

export function noteSeen(choice: Choice, seen: number): void {
  if ((choice.seen | seen) === choice.seen) return;
  choice.seen |= seen;
  if (onSave && savedFixes.includes(choice as SavedFix)) onSave(choice as SavedFix);
}

export function forgetRepairs(): void {
  for (const { site } of savedFixes.splice(0)) site.saved = undefined;
}

/** Actions count only where one may fit a fault that another does not. */
function areSameAtoms(a: readonly TaggedAtom[], b: readonly TaggedAtom[], { rules }: Met): boolean {
  const valueIn = ({ action }: TaggedAtom): unknown => rules.fits && action?.type === "own" && action.value;
  return (
    a.length === b.length &&
    a.every(
      (atom, index) =>
        atom.type === b[index].type && atom.site === b[index].site && valueIn(atom) === valueIn(b[index]),
    )
  );
}
