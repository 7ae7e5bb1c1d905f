export type Mode = "local" | "ready" | "global" | "rerun";

export type Operator = "+" | "-" | "*" | "/" | "%" | "**" | "++" | "--";

/** A place in the original source that can fault, or that an atom can address. */
export interface Site {
  readonly type: "operation" | "call" | "statement" | "function";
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
  readonly kind: "zero-division" | "undefined-operand";
  readonly site: Site;
  readonly operator: Operator;
  /** For a zero division, the operands are already converted to numbers or BigInts. */
  readonly left: unknown;
  readonly right: unknown;
}

interface CallFault {
  readonly site: Site;
  readonly receiver: unknown;
  readonly method: string;
  readonly args: readonly unknown[];
}

export interface MissingMethodFault extends CallFault {
  readonly kind: "missing-method";
  /** Whether the name was computed at run time, and so may be a user's input. */
  readonly computed: boolean;
  /** Set when the receiver is a context. */
  readonly context?: { readonly maxDistance: number };
}

export interface WrongArityFault extends CallFault {
  readonly kind: "wrong-arity";
  readonly expected: Arity;
}

export interface ThrownFault {
  readonly kind: "thrown";
  /** The call that threw, or else the statement. */
  readonly site: Site;
  readonly error: unknown;
  /** The function's statement that was running. */
  readonly statement: Site;
  /** All the function's statements, in source order. */
  readonly statements: readonly Site[];
}

export type Fault = OperationFault | MissingMethodFault | WrongArityFault | ThrownFault;

/** What a site does in place of faulting, or what runs before or in place of a statement. */
export type Action =
  /** The site yields `result`; at a statement, the function returns it. */
  | { readonly result: unknown; readonly only?: "bigint-zero-division" }
  /** The site yields what `run` returns; at a statement, it runs for its effect. */
  | { readonly run: (fault: Fault) => unknown }
  /** Undefined operands count as `operand`. */
  | { readonly operand: unknown }
  /** This method of the receiver is called. */
  | { readonly method: string }
  /** Arguments are padded up to `min` and cut at `max`. */
  | { readonly fit: Arity & { readonly pad: unknown } }
  /** Statements as text. Lambdas only. */
  | { readonly source: string };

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
  method?: string;
  boundTo?: string;
  given?: number;
  expected?: Arity;
}
