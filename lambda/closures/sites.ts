// The sites of a body that runs as closures. They have the places that the rewrites would give them, and include
// all of theirs, so generated code can take them over with their saved fixes.
import type * as t from "@babel/types";
import type { LoadedSite } from "../../runtime/tooling/host.js";
import type { Place } from "../../runtime/tooling/records.js";
import type { Form } from "../../runtime/tooling/table.js";
import { placeOf } from "../../plugin/places.js";
import type { LambdaHost } from "../host.js";

/** The function around a body is not in its text. */
const NOWHERE = { type: "EmptyStatement" } as const;

export class ClosureSites {
  readonly table: { sites: LoadedSite[] } = { sites: [] };
  private root: LoadedSite | undefined;
  private statement: LoadedSite | undefined;

  constructor(private readonly host: LambdaHost) {
    if (host.definition.mode === "global")
      this.root = this.table.sites[this.add(NOWHERE, "function", "function")];
  }

  /** The sites that follow are in this statement. It is a site itself in Global mode, where the body may run again. */
  beginStatement(node: t.Node, form: Form, parent?: number): number | undefined {
    if (!this.root) return undefined;
    this.statement = parent === undefined ? undefined : this.table.sites[parent];
    const index = this.add(node, "statement", form);
    this.statement = this.table.sites[index];
    return index;
  }

  /** Returns the site's index. Packing a table and loading it would take as long as parsing the body. */
  add(node: t.Node, type: Place["type"], form: Form, given = -1, checksResult = false): number {
    const { host, statement, root } = this;
    const { line, column, nth } = placeOf(node, type, host.definition.body);
    const all = this.table.sites;
    const site: LoadedSite = {
      type,
      form,
      mode: host.definition.mode === "local" ? "local" : "rerun",
      caught: false,
      nth,
      file: host.file,
      line,
      column,
      function: undefined,
      given,
      expects: 0,
      checksResult,
      oddWord: 0,
      next: -1,
      unit: host,
      all,
      statement,
      root,
    };
    return all.push(site) - 1;
  }
}
