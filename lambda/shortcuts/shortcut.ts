// A shortcut is what the runtime did at a site, remembered, so that the site can do the same without asking again.
// It decides nothing: each is learnt by watching the site's faults go the long way, through their kinds and strategies.
import { findSaved } from "../../runtime/tooling/host.js";
import type { LoadedSite, Met, SavedFix, TaggedAction } from "../../runtime/tooling/host.js";

const any = (): boolean => true;

export abstract class Shortcut {
  /** How many faults the long way reports. */
  faults = 0;
  /** The saved fixes that it stands for. A Local site has none. */
  readonly fixes: SavedFix[] = [];
  /** Set if a fix gives the site its value. */
  result: { readonly value: unknown } | undefined = undefined;
  /** False once the long way has done something that it might not do again. */
  isRepeatable = true;
  /** The number of the last call that took it. */
  takenIn = 0;

  constructor(private readonly site: LoadedSite) {}

  /** Hears of each of the lambda's faults, while it is being learnt. */
  note(fault: Met, action: TaggedAction | undefined): void {
    if (fault.site !== this.site || !this.isRepeatable) return;
    this.faults++;
    if (!action || !this.isSettled(fault, action)) this.isRepeatable = false;
    else if (action.type === "result") this.result = { value: action.value };
    else this.isRepeatable = action.type === "own" && this.noteOwn(fault, action.value);
  }

  /** Notes an action that only the fault's kind takes. False if this shortcut cannot do the same. */
  protected abstract noteOwn(fault: Met, value: unknown): boolean;

  /** Under the engine, only the first saved fix is sure to be chosen again, and one that validates may yet fail. */
  private isSettled(fault: Met, action: TaggedAction): boolean {
    if (this.site.mode === "local") return true;
    const saved = findSaved(fault, any);
    if (!saved || saved.fix.validate || saved.atoms.length > 1 || saved.atoms[0].action !== action)
      return false;
    this.fixes.push(saved);
    return true;
  }
}

/** A site that keeps shortcuts. */
export interface Learner {
  readonly site: LoadedSite;
  readonly shortcuts: readonly (Shortcut | undefined)[];
  /** Forgets those that no longer hold, after a change to the settings or the contexts. */
  review(): void;
}
