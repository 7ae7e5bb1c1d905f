// The table of a file's view sites. Whole applications carry it, so it says as little as it can. As in format.ts,
// nothing here may be reordered or given a new meaning.

export const VIEW_TABLE_VERSION = 3;

/** The table has this many of the first digits of the source's hash. */
export const VIEW_HASH_LENGTH = 8;

/**
 * `sites` is one list of numbers. For each site in turn it holds:
 *
 * - any marks, which are the numbers below MARK_COUNT;
 * - `MARK_COUNT + next + 3 * (sharesPlace + 2 * form)`, with an index into VIEW_FORMS;
 * - unless it shares the previous site's place, its column and the step from that site's line;
 * - if `next` is 2, how many sites back the one is that takes its value. 1 means the following site, and 0 none.
 */
export type EncodedViewTable = [
  version: number,
  file: string,
  sourceHash: string,
  sites: string,
  ...functionNames: string[],
];

/** From here on, sites are in the function that has the next of the table's names. */
export const NEXT_FUNCTION = 0;
/** From here on, sites are always soft if they were not, and the other way round. At first they are. */
export const OTHER_SOFTNESS = 1;
/** Adds 1 to this site's `nth`, which is otherwise 0, or 1 more than that of a previous site of its type and place. */
export const FURTHER_OUT = 2;
export const MARK_COUNT = 3;

/** The commonest first, since they take one character. */
export const VIEW_FORMS = [
  "read",
  // People read its value.
  "text hole",
  "call",
  // Nobody reads it: an attribute of an element, or a condition.
  "attribute hole",
  // It is put into a string that people read.
  "part hole",
  // Another component may show it.
  "prop hole",
  // It stands before that operator in a text hole, and is read unless the operator goes on to its right side.
  "&& hole",
  "object pattern",
  "|| hole",
  "?? hole",
  // It is given to a local variable that a text hole shows.
  "variable hole",
  // It is stored or passed on, and may go into a figure that is shown.
  "figure hole",
  "computed read",
  // Its receiver is followed by `?.`.
  "optional call",
  "list value",
  "object value",
  "list pattern",
  // A script computes it for a template, whose text it goes into.
  "derived hole",
  // The same, where it is used for nothing else.
  "derived text hole",
] as const;

export type ViewForm = (typeof VIEW_FORMS)[number];

/** What becomes of a hole's value. */
export type HoleRole = { [Form in ViewForm]: Form extends `${infer Role} hole` ? Role : never }[ViewForm];

/** What the compiler knows of a view site. */
export interface ViewSiteEntry {
  form: ViewForm;
  line: number;
  column: number;
  nth: number;
  function: string | undefined;
  /** It stands in a hole or in a render's own body, and so is soft whatever is on the stack. */
  isAlwaysSoft: boolean;
  /** The index of the site that takes this one's value: the following one, or an earlier one. */
  next?: number;
}
