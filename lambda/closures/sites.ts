// The sites of a body that runs as closures. They have the places that the rewrites would give them, and include
// all of theirs, so generated code can take them over with their saved fixes.
import type * as t from "@babel/types";
import * as hosting from "../../runtime/tooling/host.js";
import type { LoadedSite } from "../../runtime/tooling/host.js";
import type { Place } from "../../runtime/tooling/records.js";
import type { Form } from "../../runtime/tooling/table.js";
import * as source from "../../plugin/source.js";
import type { LambdaHost } from "../host.js";

// Taken once, since a CommonJS re-export is a getter.
const { newSite } = hosting;
const { placeOf } = source;

/** The function around a body is not in its text. */
const NOWHERE = { type: "EmptyStatement" } as const;

export class ClosureSites {
  readonly all: LoadedSite[] = [];
  readonly table = { sites: this.all };
  readonly mode: LoadedSite["mode"];
  readonly root: LoadedSite | undefined;
  /** The statement that the next site is in. */
  statement: LoadedSite | undefined;

  constructor(readonly unit: LambdaHost) {
    this.mode = unit.definition.mode === "local" ? "local" : "rerun";
    if (this.mode === "rerun") this.root = this.all[this.add(NOWHERE, "function", "function")];
  }

  /** The sites that follow are in this statement. It is a site itself in Global mode, where the body may run again. */
  beginStatement(node: t.Node, form: Form, parent?: number): number | undefined {
    if (!this.root) return undefined;
    this.statement = parent === undefined ? undefined : this.all[parent];
    const index = this.add(node, "statement", form);
    this.statement = this.all[index];
    return index;
  }

  /** Returns the site's index. */
  add(node: t.Node, type: Place["type"], form: Form, given?: number, checksResult?: boolean): number {
    const place = placeOf(node, type, this.unit.definition.body);
    return this.all.push(newSite(this, type, form, place, given, checksResult)) - 1;
  }
}
