// The site table, as the plugin writes it and the runtime reads it. Compiled code outlives releases,
// so nothing here may be reordered or given a new meaning: a different layout takes a new version.

/** Version 1 ends after `parents`, and otherwise is the same. Version 3 is for view code: see view-format.ts. */
export const TABLE_VERSION = 2;

/** Each list holds one number for each site. All but `columns` may leave out trailing zeros. */
export type SiteLists<List> = [
  /** `form + 16 * (mode + 4 * (caught + 2 * nth))`, with indexes into FORMS, less any 16, and MODES. */
  shapes: List,
  /** The step from the previous site's line: see numbers.ts. */
  lines: List,
  columns: List,
  /** A call's number of arguments plus one, or 0 if it spreads. */
  argumentCounts: List,
  /** How many sites back the parent is, or 0 for none. */
  parents: List,
  /** 1 if its function has the next of the table's names, or 0 if it has that of the previous site. */
  functions: List,
  /** `expects + 4 * (checksResult + 2 * (form >= 16) + 4 * oddWord)`. */
  traits: List,
  /** The step to its `next` site. */
  nexts: List,
];

export const LIST_COUNT = 8;

export type EncodedTable = [
  version: number,
  file: string,
  sourceHash: string,
  ...SiteLists<string>,
  ...functionNames: string[],
];

/** The bits of a site's `expects`: results that its function has provided for, and that are no fault. */
export const EXPECTS_NAN = 1;
export const EXPECTS_INFINITY = 2;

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
  "read",
  "computed read",
  // A value whose elements are iterated, or whose keys are asked for.
  "list value",
  "object value",
  "list pattern",
  "object pattern",
] as const;

export type Form = (typeof FORMS)[number];

export const MODES = ["local", "ready", "global", "rerun"] as const;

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
  /** The name of the nearest enclosing function that has one. */
  function?: string;
  expects?: number;
  /** Of a call in wide code: what a context's method returns here has to be finite. */
  checksResult?: boolean;
  /** Of a call: how its method's name may be corrected, in up to 49 bits. See faults/missing-method/corrections.ts. */
  oddWord?: number;
  /** In wide code: the index of the site that takes this one's value, as the next link of a chain does. */
  next?: number;
}
