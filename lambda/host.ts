// One lambda's state: what the runtime asks of it, and whether its sites may learn and take shortcuts.
import { hashSource } from "../plugin/source.js";
import type { Definition } from "../plugin/standalone.js";
import * as helpers from "../runtime/helpers.js";
import { defaultStrategies } from "../runtime/index.js";
import * as hosting from "../runtime/tooling/host.js";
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
import * as replay from "../runtime/tooling/replay.js";
import type { Shortcut, ShortcutSite } from "./shortcuts/shortcut.js";

// Taken once, since a CommonJS re-export is a getter.
const { close, open } = helpers;
const { reopenAccount, resolveInCall } = hosting;
const { accountForReplay, currentRevision, needsEveryFault } = replay;

// The states of a lambda. They are numbers, since a hot call stores two of them.
//
//   IDLE ──beginOutermost──▶ FAST ──leaveFastState──▶ SLOW
//    ▲                        │                        │
//    └──────endOutermost──────┴────────────────────────┘      FAST or SLOW ◀──nested──▶ NESTED

/** None of its calls is running. Only now are its shortcuts reviewed, and its tier changed. */
const IDLE = 0;
/** One call is running, and its account is untouched. Shortcuts may stand in for faults. */
const FAST = 1;
/** That call has needed its account, or lost a shortcut. A fix on trial has to see what follows, so no fault is skipped. */
const SLOW = 2;
/** A call is running beneath another, with an account of its own. It skips no fault, and learns nothing. */
const NESTED = 3;

/** No revision is this. */
const NEVER = -1;

export class LambdaHost implements Host, Unit {
  readonly file = "lambda";
  readonly host = this;
  readonly saved: SavedFix[] = [];
  faults = 0;

  private state = IDLE;
  /** Numbers the outermost calls. */
  calls = 0;
  /** Of the innermost call. The outermost calls share one, since most never write to it. */
  account = open();
  /** In the SLOW state: the fixes that this call has applied by shortcuts, and that its account has yet to hear of. */
  private replayed: SavedFix[] | undefined = undefined;

  readonly shortcutSites: ShortcutSite[] = [];
  /** The shortcut that is being told of each fault. */
  private learning: Shortcut | undefined = undefined;
  /** How many shortcuts have been taken by code that is not specialised to them. */
  shortcutsTaken = 0;
  /** Set when a site drops or replaces one, which specialised code may still hold. */
  hasLostShortcut = false;
  /** The runtime's revision at which all its shortcuts were known to hold. */
  reviewedAt = NEVER;
  /** `reviewedAt` in the FAST state, and NEVER in any other: so one comparison tells whether a fault may be skipped. */
  fastAt = NEVER;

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

  get isIdle(): boolean {
    return this.state === IDLE;
  }

  /** Whether exactly one of its calls is running. */
  get isInOutermost(): boolean {
    return this.state === FAST || this.state === SLOW;
  }

  /** False outside any call, and in a Local lambda. */
  get runningAccount(): Account | false {
    return this.state !== IDLE && this.definition.mode === "global" && this.account;
  }

  report(fault: Met, action: TaggedAction | undefined): void {
    this.faults++;
    this.learning?.note(fault, action);
  }

  readonly resolve = (fault: Met): TaggedAction | undefined => {
    const account = this.runningAccount;
    if (account && this.isInOutermost) {
      this.leaveFastState();
      accountForReplay(account, fault, this.replayed!);
    }
    return resolveInCall(fault, account);
  };

  beginOutermost(): void {
    this.state = FAST;
    this.calls++;
    this.fastAt = this.reviewedAt;
  }

  /** Does nothing in any other state. */
  leaveFastState(): void {
    if (this.state !== FAST) return;
    const replayed: SavedFix[] = (this.replayed = []);
    this.state = SLOW;
    this.fastAt = NEVER;
    for (const { shortcuts } of this.shortcutSites) {
      for (const shortcut of shortcuts)
        if (shortcut?.takenIn === this.calls) replayed.push(...shortcut.fixes);
    }
  }

  /** Once the running call has returned. */
  saveFixes(): void {
    if (this.state !== FAST) close(this.account);
  }

  /** Says whether the call ended in the SLOW state. */
  endOutermost(): boolean {
    const wasSlow = this.state === SLOW;
    this.state = IDLE;
    this.fastAt = NEVER;
    if (wasSlow) reopenAccount(this.account);
    return wasSlow;
  }

  /** Runs a call that is made during another. */
  nested<Result>(block: () => Result): Result {
    const { state, account, learning, fastAt } = this;
    const own = open();
    Object.assign(this, { state: NESTED, account: own, learning: undefined, fastAt: NEVER });
    try {
      return block();
    } finally {
      Object.assign(this, { state, account, learning, fastAt });
      // A function that the body made may keep the account, which must then keep none of the faults' values.
      reopenAccount(own);
    }
  }

  /** Between calls. */
  review(): void {
    if (this.reviewedAt === currentRevision() || needsEveryFault()) return;
    for (const site of this.shortcutSites) site.review();
    this.reviewedAt = currentRevision();
  }

  /** A shortcut that skips no fault may be taken in any state. */
  mayTake({ faults }: Shortcut): boolean {
    return (faults > 0 ? this.fastAt : this.reviewedAt) === currentRevision();
  }

  take(shortcut: Shortcut): void {
    this.shortcutsTaken++;
    this.faults += shortcut.faults;
    shortcut.takenIn = this.calls;
  }

  /** Whether what a site does now may be what it will do in later calls. */
  mayLearn(site: LoadedSite, meetsFault: boolean): boolean {
    if (meetsFault && site.mode !== "local" && !site.saved) return false;
    return this.isInOutermost && this.reviewedAt === currentRevision() && this.isSteady(site);
  }

  /** Tells a shortcut what happens while its site goes the long way. */
  learn(shortcut: Shortcut, longWay: () => unknown): unknown {
    const outer = this.learning;
    this.learning = shortcut;
    try {
      return longWay();
    } finally {
      this.learning = outer;
      if (this.reviewedAt !== currentRevision()) shortcut.isRepeatable = false;
    }
  }

  /** A Local site asks its strategies at each fault, and only the defaults are known to give one answer. */
  isSteady({ mode }: LoadedSite): boolean {
    if (mode !== "local") return mode === "rerun";
    return this.settings.strategies?.all.every((strategy) => defaultStrategies.includes(strategy)) ?? true;
  }
}
