// Sites, faults and fixes as the runtime holds them. These types refer to one another, so they share a file.
import type { Actions, Atom, Fault, FaultRecord, Fix, Guarded, Settings, Site, Strategy } from "./public.js";

/** A compiled file or a lambda. */
export interface Unit {
  readonly file: string;
  readonly sourceHash: string;
  readonly host?: Host;
}

/** The settings in force. Until `strategies` is set, each kind has its default strategy. */
export type LiveSettings = Omit<Settings, "strategies"> & { strategies?: StrategyList };

/** The strategies that a user has set. */
export interface StrategyList {
  readonly all: readonly Strategy[];
  /** Their fixes for a fault, in their order. */
  gather(fault: Met): Candidate[];
  /** The action of the cheapest of those that can be applied where the fault is. */
  chooseInPlace(fault: Met): TaggedAction | undefined;
  /** Whether a fix's `validate` takes `next` for the fault that the fix was meant to repair. */
  rejects(candidate: Candidate, original: Met, next: Met): boolean;
}

/** A lambda, as the runtime sees it: it keeps its own settings, fault count and repairs. */
export interface Host {
  readonly settings: LiveSettings;
  readonly saved: SavedFix[];
  /** Hears of each fault, in place of the log. */
  report(fault: Met, action: TaggedAction | undefined): void;
  /** Resolves a fault in its current call. */
  readonly resolve: Resolver;
}

/** A site as it is read from its table. */
export interface LoadedSite extends Site {
  /** Its operator, or else what sort of call or statement it is: see sites/format.ts. */
  readonly form: string;
  readonly nth: number;
  readonly caught: boolean;
  /** Empty or undefined where no function around it has a name. */
  readonly function: string | undefined;
  readonly given: number;
  readonly expects: number;
  readonly checksResult: boolean;
  readonly oddWord: number;
  /** The index of the site that takes this one's value, or else its own. */
  readonly next: number;
  readonly unit: Unit;
  /** All the sites of its unit. */
  readonly all: readonly LoadedSite[];
  readonly statement: LoadedSite | undefined;
  /** The `rerun` function that this site belongs to. */
  readonly root: LoadedSite | undefined;

  // A site may fault in a hot loop, where a lookup in a map would take as long as the rest of the repair.
  /** The log's. */
  records?: FaultRecord[];
  /** The engine's. */
  saved?: SavedFix[];
  /** For the one kind that has something to keep at this site. */
  memo?: unknown;
}

/** A fault as it was met. */
export type Met<Of = Fault> = Of & {
  readonly site: LoadedSite;
  readonly rules: Kind;
  /** Before any conversion. A saved fix keeps their types. */
  readonly operands?: readonly [value: unknown] | readonly [left: unknown, right: unknown];
  /** It only follows from a fault that has been reported, and so is not. */
  readonly isFollowUp?: boolean;
};

/** All that the engine and the log may ask about a kind of fault. */
export interface Kind<Of = Fault> {
  /** It returns an array of fixes, each of which only swaps the faulting site. */
  readonly defaultStrategy: Strategy;

  /** The key of the action that only this kind takes. Every kind takes `result` and `run`. */
  readonly ownAction?: keyof Actions;
  /** Whether that action, with this value, can repair this fault. By default it can. */
  fits?(value: unknown, fault: Met<Of>): boolean;
  /** That action's value as a repair record holds it, if `encode` alone will not do. */
  encodeAction?(value: unknown, encode: (value: unknown) => unknown): unknown;

  /** Faults that differ in it count apart towards `maxAttempts`, and their repair records name it. */
  methodOf?(fault: Met<Of>): string;
  /** What else tells two faults at one site apart. It is saved with their fixes, so it must be a primitive. */
  variantOf?(fault: Met<Of>): unknown;
  /** No longer asked. */
  /** Whether a fault that has no fix will have none, however the faults before it are repaired. */
  isHopeless?(fault: Met<Of>): boolean;
  /** Whether plain JavaScript throws for it, so that under the engine a `catch` around its site comes first. */
  yieldsToCatch?(fault: Met<Of>): boolean;

  /** Its fields of a fault's record. */
  detailsOf?(fault: Met<Of>, action: TaggedAction | undefined): Partial<FaultRecord>;
  /** What went wrong, in words. */
  describe(fault: Met<Of>): string;
  /** What was done about it, if there is more to say than its outcome. */
  describeRepair?(record: FaultRecord): string | undefined;
  /** The error of a call that gives up, with this as its first fault. By default, one that says so. */
  errorFor?(fault: Met<Of>): unknown;
  /** The class of that default error, if not `TypeError`. */
  readonly errorType?: new (message: string) => Error;
}

/** A value that may itself be undefined. */
export interface Constant {
  readonly value: unknown;
}

/** What an action made a site do, in terms that need no kind, so that a lambda can do it again unasked. */
export interface Replay {
  /** The site yields this, and does nothing else. */
  readonly result?: Constant;
  /** It calls the method of this name. */
  readonly method?: string;
  /** It passes on this many operands or arguments: a constant where there is one, and elsewhere what it was given. */
  readonly inputs?: readonly (Constant | undefined)[];
  /** It holds only while these are the receiver's own keys. */
  readonly ownKeys?: readonly string[];
}

/** What `encodeAction` makes of an action, by the action's key. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- The kinds fill it.
export interface OwnActionRecords<Encoded> {}

/** An action once it has been told apart. */
export type TaggedAction =
  | { readonly type: "result"; readonly value: unknown; readonly only?: Guarded }
  | { readonly type: "run"; readonly value: (fault: Fault) => unknown }
  | { readonly type: "source"; readonly value: string }
  /** The `ownAction` of the fault's kind. */
  | { readonly type: "own"; readonly value: unknown }
  /** Another kind's, which is never applied. */
  | { readonly type: "foreign"; readonly value?: undefined };

export interface TaggedAtom {
  readonly type: Atom["type"];
  readonly site: LoadedSite;
  readonly action: TaggedAction | undefined;
}

/** A fix as a strategy offered it. */
export interface Candidate {
  readonly fix: Fix;
  readonly strategy: Strategy;
}

/** A candidate whose turn has come. */
export interface Choice extends Candidate {
  readonly atoms: readonly TaggedAtom[];
  /** The types of the operands of all the faults that it has been applied to: see engine/seen.ts. */
  seen: number;
}

/** A choice that worked, with what tells its fault from others. It holds no object of the program's. */
export interface SavedFix extends Choice {
  readonly site: LoadedSite;
  readonly kind: Fault["kind"];
  readonly rules: Kind;
  readonly method: string | undefined;
  readonly variant: unknown;
}

/** Reports a fault and says what its site does about it. No action means the plain JavaScript course. */
export type Resolver = (fault: Met) => TaggedAction | undefined;
