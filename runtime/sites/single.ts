// Makes a site with no table, since packing one and loading it would take a lambda as long as parsing its body.
import type { LoadedSite } from "../model/internal.js";

type Place = Pick<LoadedSite, "line" | "column" | "nth">;

/** What the sites of one statement have in common. */
type Surroundings = Pick<LoadedSite, "mode" | "unit" | "all" | "statement" | "root">;

/** The next site of `all`. It has the fields of one from a table, in their order, so that the two share a shape. */
export function newSite(
  { mode, unit, all, statement, root }: Surroundings,
  type: LoadedSite["type"],
  form: string,
  { line, column, nth }: Place,
  given = -1,
  checksResult = false,
): LoadedSite {
  return {
    type,
    form,
    mode,
    caught: false,
    nth,
    file: unit.file,
    line,
    column,
    function: undefined,
    given,
    expects: 0,
    checksResult,
    oddWord: 0,
    next: all.length,
    unit,
    all,
    statement,
    root,
  };
}
