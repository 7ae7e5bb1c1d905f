// A loop, and a function's call of itself, described in the same terms.
import type * as t from "@babel/types";
import type { Facts } from "../facts.js";
import type { Outline } from "../outline.js";
import type { Change, Changes } from "./changes.js";
import type { Condition, Conditions } from "./conditions.js";

/** What is known of the whole file. */
export interface Survey {
  readonly facts: Facts;
  readonly outline: Outline;
  readonly changes: Changes;
  readonly conditions: Conditions;
}

export interface Repetition {
  /** The loop or the function. */
  readonly node: t.Node;
  /** Each has to hold for there to be another turn. */
  readonly necessary: readonly Condition[];
  /** Those of them that the first turn needs too. */
  readonly entry: readonly Condition[];
  /** All the nodes that a turn may run. */
  nodesOfTurn(): t.Node[];
  /** Those that its turns make to a variable or a member. */
  changesOf(expression: t.Node): Change[];
  /** Whether no turn leads to another without one of these. */
  alwaysMakes(changes: readonly Change[]): boolean;
  /** Whether the next turn goes on from a change. What an inner loop moves starts afresh. */
  keeps(change: Change): boolean;
  /** Those under which a turn makes a change. */
  conditionsOf(change: Change): Condition[];
}
