// The site table, as the plugin writes it and the runtime reads it. Compiled code outlives releases,
// so nothing here may be reordered or given a new meaning: a different layout takes a new version.

export const TABLE_VERSION = 1;

/** Each list holds one number for each site. All but `columns` may leave out trailing zeros. */
export type SiteLists<List> = [
  /** `form + 16 * (mode + 4 * (caught + 2 * nth))`, with indexes into FORMS and MODES. */
  shapes: List,
  /** The step from the previous site's line: `2n` for n forward, `2n - 1` for n back. */
  lines: List,
  columns: List,
  /** A call's number of arguments plus one, or 0 if it spreads. */
  argumentCounts: List,
  /** How many sites back the parent is, or 0 for none. */
  parents: List,
];

export type EncodedTable = [version: number, file: string, sourceHash: string, ...SiteLists<string>];

export const FORMS = [
  "call",
  "computed call",
  "statement",
  // A statement that cannot be skipped, because later code needs what it declares.
  "fixed statement",
  "function",
  "+",
  "-",
  "*",
  "/",
  "%",
  "**",
  "++",
  "--",
] as const;

export type Form = (typeof FORMS)[number];

export const MODES = ["local", "ready", "global", "rerun"] as const;

// A number is written in characters that need no escape: any leading digits, then one last digit.
export const LAST_DIGIT_CODE = 40;
export const LAST_DIGIT_BASE = 52;
export const LEADING_DIGIT_CODE = 93;
export const LEADING_DIGIT_BASE = 34;

/** What the compiler knows of a site. */
export interface SiteEntry {
  form: Form;
  mode: (typeof MODES)[number];
  line: number;
  column: number;
  /** Tells apart sites of one type that start at the same column, as in `a / b / c`. Innermost is 0. */
  nth: number;
  /** Inside a `try` with a `catch` in the same function. */
  caught: boolean;
  /** The number of arguments of a call, or -1 when it is not known. */
  given: number;
  /** Under `rerun`: the index of the enclosing statement or function. */
  parent: number | undefined;
}
