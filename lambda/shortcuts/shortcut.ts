// A shortcut is what the runtime did at a site, remembered, so that the site can do the same without asking again.
// It decides nothing: the site's faults first go the long way, and their kinds say what may be done again.
import type { LoadedSite, Met, SavedFix, TaggedAction } from "../../runtime/tooling/host.js";
import * as replay from "../../runtime/tooling/replay.js";
import type { Replay } from "../../runtime/tooling/replay.js";

const { replayOf, settledFix } = replay;

/** The replays of all the faults that one run of a site met, each over those before it. */
export class Shortcut implements Replay {
  result: Replay["result"] = undefined;
  method: Replay["method"] = undefined;
  inputs: Replay["inputs"] = undefined;
  ownKeys: Replay["ownKeys"] = undefined;

  /** How many faults the long way reports. */
  faults = 0;
  /** The saved fixes that it stands for. A Local site has none. */
  readonly fixes: SavedFix[] = [];
  /** False once the long way has done something that it might not do again. */
  isRepeatable = true;
  /** The number of the last call that took it. */
  takenIn = 0;

  constructor(private readonly site: LoadedSite) {}

  /** Hears of each of the lambda's faults, while it is being learnt. */
  note(fault: Met, action: TaggedAction | undefined): void {
    if (fault.site !== this.site || !this.isRepeatable) return;
    this.faults++;
    const replay = action && this.isSettled(fault, action) && replayOf(fault, action);
    if (replay) this.add(replay);
    else this.isRepeatable = false;
  }

  protected add(replay: Replay): void {
    this.result = replay.result ?? this.result;
    this.method = replay.method ?? this.method;
    this.inputs = replay.inputs ?? this.inputs;
    this.ownKeys = replay.ownKeys ?? this.ownKeys;
  }

  private isSettled(fault: Met, action: TaggedAction): boolean {
    if (this.site.mode === "local") return true;
    const fix = settledFix(fault, action);
    if (fix) this.fixes.push(fix);
    return fix !== undefined;
  }
}

/** A site that keeps shortcuts. */
export interface ShortcutSite {
  readonly site: LoadedSite;
  readonly shortcuts: readonly (Shortcut | undefined)[];
  /** Forgets those that no longer hold, after a change to the settings or the contexts. */
  review(): void;
}
