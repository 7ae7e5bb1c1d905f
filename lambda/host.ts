// One lambda's state: what the runtime asks of it, and whether its sites may learn and take shortcuts.
import { defaultStrategies } from "../runtime/index.js";
import * as tooling from "../runtime/tooling/host.js";
import type {
  Account,
  Host,
  LiveSettings,
  LoadedSite,
  Met,
  SavedFix,
  TaggedAction,
  Unit,
} from "../runtime/tooling/host.js";
import { hashSource } from "../plugin/source-hash.js";
import type { Definition } from "./definition.js";
import type { Learner, Shortcut } from "./shortcuts/shortcut.js";

// Taken once, since a CommonJS re-export is a getter.
const { hooks, findSaved, isUsable, openAccount, resolveInCall, revision } = tooling;

const NEVER = -1;

export class LambdaHost implements Host, Unit {
  readonly file = "lambda";
  readonly host = this;
  readonly saved: SavedFix[] = [];
  faults = 0;

  /** How many of its calls are on the stack. Only the outermost learns and takes shortcuts. */
  depth = 0;
  /** Numbers the outermost calls. */
  calls = 0;
  /** Of the innermost call. The outermost calls share one, since most never write to it. */
  account = openAccount();

  readonly learners: Learner[] = [];
  private learning: Shortcut | undefined = undefined;
  /** How many shortcuts have been taken by code that is not specialised to them. */
  heat = 0;
  /** Set when a site drops or replaces one, which specialised code may still hold. */
  hasLostShortcut = false;
  /** Shortcuts may be taken while this is the runtime's revision. */
  openAt = NEVER;
  /** Set once the outermost call has closed them: the saved fixes that it had met by them. */
  metBefore: SavedFix[] | undefined = undefined;
  /** The revision at which all its shortcuts were known to hold. */
  reviewedAt = NEVER;

  constructor(
    readonly definition: Definition,
    /** Of the definition's names. */
    readonly values: readonly unknown[],
    readonly contexts: readonly object[],
    readonly settings: LiveSettings,
  ) {}

  get sourceHash(): string {
    return hashSource(this.definition.body);
  }

  /** False outside any call, and in a Local lambda. */
  get runningAccount(): Account | false {
    return this.depth > 0 && this.definition.mode === "global" && this.account;
  }

  report(fault: Met, action: TaggedAction | undefined): void {
    this.faults++;
    this.learning?.note(fault, action);
  }

  readonly resolve = (fault: Met): TaggedAction | undefined => {
    const account = this.runningAccount;
    if (account && this.depth === 1) this.catchUp(fault);
    return resolveInCall(fault, account);
  };

  beginOutermost(): void {
    this.depth = 1;
    this.calls++;
    this.openAt = this.reviewedAt;
  }

  endOutermost(): void {
    this.depth = 0;
    this.openAt = NEVER;
  }

  /** Runs a call that is made during another, with an account of its own. */
  nested<Result>(block: () => Result): Result {
    const { account, depth, learning, openAt } = this;
    Object.assign(this, { account: openAccount(), depth: depth + 1, learning: undefined, openAt: NEVER });
    try {
      return block();
    } finally {
      Object.assign(this, { account, depth, learning, openAt });
    }
  }

  /** Between calls. While faults are watched or only observed, each has to go the long way. */
  review(): void {
    if (this.reviewedAt === revision.number || hooks.onOccurrence || this.settings.observe) return;
    for (const learner of this.learners) learner.review();
    this.reviewedAt = revision.number;
  }

  mayTake({ faults }: Shortcut): boolean {
    return (faults > 0 ? this.openAt : this.reviewedAt) === revision.number;
  }

  take(shortcut: Shortcut): void {
    this.heat++;
    this.faults += shortcut.faults;
    shortcut.takenIn = this.calls;
  }

  /** The rest of the outermost call goes the long way, since a fix that is on trial has to see what follows it. */
  closeShortcuts(): SavedFix[] {
    if (this.metBefore) return this.metBefore;
    this.openAt = NEVER;
    const met: SavedFix[] = (this.metBefore = []);
    for (const { shortcuts } of this.learners) {
      for (const shortcut of shortcuts) if (shortcut?.takenIn === this.calls) met.push(...shortcut.fixes);
    }
    return met;
  }

  /** Whether what a site does now may be what it will do in later calls. */
  mayLearn(site: LoadedSite, meetsFault: boolean): boolean {
    if (meetsFault && site.mode !== "local" && !site.saved) return false;
    return this.depth === 1 && this.reviewedAt === revision.number && this.isSteady(site);
  }

  /** Lets a shortcut watch its site go the long way. */
  learn(shortcut: Shortcut, longWay: () => unknown): unknown {
    const outer = this.learning;
    this.learning = shortcut;
    try {
      return longWay();
    } finally {
      this.learning = outer;
      if (this.reviewedAt !== revision.number) shortcut.isRepeatable = false;
    }
  }

  /** A Local site asks its strategies at each fault, and only the defaults are known to give one answer. */
  isSteady({ mode }: LoadedSite): boolean {
    if (mode !== "local") return mode === "rerun";
    return this.settings.strategies?.all.every((strategy) => defaultStrategies.includes(strategy)) ?? true;
  }

  /** A fault that was met by a shortcut is not new to the call, though its account has yet to hear of it. */
  private catchUp(fault: Met): void {
    const met = this.closeShortcuts();
    const index = met.length > 0 ? met.indexOf(findSaved(fault, isUsable)!) : -1;
    if (index < 0) return;
    const [current] = met.splice(index, 1);
    this.account.attempts.unshift({ fault, current, remaining: undefined, applied: true });
  }
}
