// The types that users see. Each kind of fault adds its own to `Faults` and `Actions`, from its folder.

export type Mode = "local" | "ready" | "global" | "rerun" | "view";

export type Operator = "+" | "-" | "*" | "/" | "%" | "**" | "++" | "--";

/** A place in the original source that can fault, or that an atom can address. */
export interface Site {
  readonly type: "operation" | "call" | "statement" | "function" | "read" | "value" | "pattern" | "hole";
  readonly mode: Mode;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The statement around this site. Only sites in the body of a `rerun` function itself have one. */
  readonly statement?: Site;
}

export interface Arity {
  readonly min: number;
  /** `Infinity` when the method may want any number of arguments. */
  readonly max: number;
}

export interface OperationFault {
  readonly site: Site;
  readonly operator: Operator;
  readonly left: unknown;
  readonly right: unknown;
}

export interface CallFault {
  readonly site: Site;
  readonly receiver: unknown;
  readonly method: string;
  readonly args: readonly unknown[];
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- The kinds fill it.
export interface Faults {}

export type Fault = Faults[keyof Faults];

/** By the key that tells each from the others. */
export interface Actions {
  /** The site yields `result`; at a statement, the function returns it. */
  result: { readonly result: unknown; readonly only?: Guarded };
  /** The site yields what `run` returns; at a statement, it runs for its effect. */
  run: { readonly run: (fault: Fault) => unknown };
  /** Statements as text. Lambdas only. */
  source: { readonly source: string };
}

/** The one exception that a result at a call may be limited to. */
export type Guarded = "bigint-zero-division";

/** What a site does in place of faulting, or what runs before or in place of a statement. */
export type Action = Actions[keyof Actions];

export type Atom =
  | { readonly type: "swap" | "add"; readonly site: Site; readonly action: Action }
  | { readonly type: "remove"; readonly site: Site; readonly action?: undefined };

export interface Fix {
  readonly atoms: readonly Atom[];
  /** Fixes are tried cheapest first; at equal cost, in the order of the strategies. */
  readonly cost: number;
  /** Whether `next`, met after this fix was applied, is a different fault. If not, the fix is dropped. */
  validate?(original: Fault, next: Fault): boolean;
}

export interface Strategy {
  readonly name: string;
  candidates(fault: Fault): Iterable<Fix>;
}

export interface Settings {
  strategies: readonly Strategy[];
  maxAttempts: number;
  saveRepairs: boolean;
  observe: boolean;
  warn: boolean;
}

export type Outcome = "repaired" | "unrepaired" | "observed";

export interface FaultRecord {
  kind: Fault["kind"];
  outcome: Outcome;
  file: string;
  line: number;
  column: number;
  count: number;
  /** The name of the nearest enclosing function that has one. */
  function?: string;
  operator?: Operator;
  /** What was read from a missing value, if the source spells it. */
  property?: string;
  method?: string;
  boundTo?: string;
  given?: number;
  expected?: Arity;

  /** The text of the fault's warning. */
  message?: string;
  /** The `typeof`, or "null", of each operand or of the faulty value: "number,undefined". */
  types?: string;

  // With these, a record from `onFault`, `watch` or `faults` is enough for `to-robust fix`.
  sourceHash?: string;
  mode?: Mode;
  siteType?: Site["type"];
  /** Tells apart sites of one type that start at the same column. Innermost is 0. */
  nth?: number;
  /** The site's key is computed. So `method` and `boundTo` may be the program's data, and `message` has neither. */
  computed?: true;
  /** `expected`, for loggers that cut off what is nested. There is no maximum where any number will do. */
  minArguments?: number;
  maxArguments?: number;
}
