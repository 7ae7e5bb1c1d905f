// What a file's own code has provided for, and no repair may take from it. The rewrites and the writer both ask here.
import type * as t from "@babel/types";
import type { Types } from "../syntax.js";
import { findExpectations } from "./expectations/expectations.js";
import { EXPECTS_ALL } from "./expectations/results.js";
import type { Facts } from "./facts.js";
import { findLoopEnders } from "./loops/endings.js";
import { Outline } from "./outline.js";

export class Provisions {
  private readonly expectations: ReadonlyMap<t.Node, number>;
  private readonly loopEnders: ReadonlySet<t.Node>;

  /** Make it before any of `root` is rewritten. */
  constructor(types: Types, facts: Facts, root: t.Node) {
    const outline = new Outline(types, root);
    this.expectations = findExpectations(facts, outline);
    this.loopEnders = findLoopEnders(facts, outline);
  }

  /** Which results of an operation or a call are no fault: `EXPECTS_NAN`, `EXPECTS_INFINITY`, both or none. */
  expectedOf(node: t.Node): number {
    return this.endsLoop(node) ? EXPECTS_ALL : (this.expectations.get(node) ?? 0);
  }

  /** Whether a loop may need the plain course of an operation, a member, a call, a used value or a pattern to end. */
  endsLoop(node: t.Node): boolean {
    return this.loopEnders.has(node);
  }
}
