// The sites of a body that runs as closures. They have the places that the rewrites would give them, and include
// all of theirs, so generated code can take them over with their saved fixes.
import type * as t from "@babel/types";
import { siteWith } from "../../runtime/tooling/host.js";
import type { LoadedSite } from "../../runtime/tooling/host.js";
import type { Place } from "../../runtime/tooling/records.js";
import type { Form } from "../../runtime/tooling/table.js";
import { placeOf } from "../../plugin/source.js";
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

  /** Returns the site's index. */
  add(node: t.Node, type: Place["type"], form: Form, given = -1, checksResult = false): number {
    const { host, statement, root } = this;
    const { line, column, nth } = placeOf(node, type, host.definition.body);
    const all = this.table.sites;
    const mode = host.definition.mode === "local" ? "local" : "rerun";
    const site = siteWith({
      type,
      form,
      mode,
      line,
      column,
      nth,
      given,
      checksResult,
      next: all.length,
      file: host.file,
      unit: host,
      all,
      statement,
      root,
    });
    return all.push(site) - 1;
  }
}
