// Atoms may hold source text, which has to be compiled into the body.
import type * as t from "@babel/types";
import type { Account, Choice } from "../../runtime/tooling/host.js";
import type { SiteEntry } from "../../runtime/tooling/table.js";
import { parseStatements } from "../parse.js";

/** Source text that an atom puts before, or in place of, a statement. */
export interface Splice {
  readonly line: number;
  readonly column: number;
  readonly type: "add" | "swap";
  readonly source: string;
}

/** Of the saved fixes, and of those that a call is trying. */
export function splicesOf(saved: readonly Choice[], { attempts }: Account): Splice[] {
  const choices = new Set([...saved, ...attempts.map(({ current }) => current)]);
  return [...choices].flatMap((choice) =>
    (choice?.atoms ?? []).flatMap(({ type, site, action }) =>
      type !== "remove" && action?.type === "source"
        ? [{ type, line: site.line, column: site.column, source: action.value }]
        : [],
    ),
  );
}

/** What runs in place of the statement at `site`. */
export function spliced(
  splices: readonly Splice[],
  site: SiteEntry,
  statement: t.Statement[],
): t.Statement[] {
  const statementsOf = (type: Splice["type"]): t.Statement[][] =>
    splices
      .filter((splice) => splice.line === site.line && splice.column === site.column && splice.type === type)
      .map(({ source }) => parseStatements(source).body);
  return [...statementsOf("add").flat(), ...(statementsOf("swap").at(-1) ?? statement)];
}
