// A cursor is what a loop moves through its data: `node` in `node = node.parent`, `rows[i]`, or `queue.shift()`.
// When it runs off the end, plain code throws at its next use, and that may be all that ends the loop.
import type * as t from "@babel/types";
import { calledMember, isCall, isFunction, isMember, isPattern, unwrap } from "../../syntax.js";
import { targetsIn } from "../patterns.js";
import { addsToList, methodOf } from "./changes.js";
import type { Change } from "./changes.js";
import type { Repetition, Survey } from "./repetition.js";

export class Cursors {
  private readonly advancing = new Map<Change, boolean>();

  constructor(
    private readonly survey: Survey,
    private readonly repetition: Repetition,
  ) {}

  /** The changes that give a variable or a member its next value from its last, or take the next item from a list. */
  advancesOf(node: t.Node): Change[] {
    if (node.type !== "Identifier" && !isMember(node)) return [];
    return this.repetition
      .changesOf(node)
      .filter((change) => this.survey.changes.areSame(change.target, node) && this.advances(change));
  }

  /** The members and patterns that take a cursor apart. */
  usesAmong(nodes: readonly t.Node[]): t.Node[] {
    return nodes.filter((node) => {
      const source = isMember(node) ? node.object : isPattern(node) ? this.sourceOf(node) : undefined;
      return source && this.isCursor(source, new Set());
    });
  }

  /** The calls that do nothing but move a cursor, as in `node = parentOf(node)`. */
  movesAmong(nodes: readonly t.Node[]): t.Node[] {
    return nodes
      .flatMap((node) => this.advancesOf(node))
      .filter(({ value }) => isCall(value) && !calledMember(value) && value.arguments.length === 1)
      .map(({ value }) => value);
  }

  /** The names and members in an expression, and those that a turn computes them from. */
  *originsOf(expression: t.Node): Generator<t.Node> {
    const { outline } = this.survey;
    const origins = new Set(outline.nodesIn(expression));
    const followed = new Set<readonly Change[]>();
    for (const part of origins) {
      yield part;
      if (part.type !== "Identifier" && !isMember(part)) continue;
      const changes = this.repetition.changesOf(part);
      if (followed.has(changes)) continue;
      followed.add(changes);
      for (const { value, method } of changes)
        if (!method && !origins.has(value)) for (const origin of outline.nodesIn(value)) origins.add(origin);
    }
  }

  private advances(change: Change): boolean {
    const { target, value, method } = change;
    if (method) return !addsToList(change);
    if (!this.advancing.has(change)) this.advancing.set(change, this.comesFrom(value, target));
    return this.advancing.get(change)!;
  }

  private comesFrom(value: t.Node, source: t.Node): boolean {
    for (const origin of this.originsOf(value)) if (this.survey.changes.areSame(origin, source)) return true;
    return false;
  }

  private sourceOf(pattern: t.Node): t.Node | undefined {
    const { outline } = this.survey;
    const user = outline.parentOf(pattern)!;
    if (user.type === "AssignmentExpression") return user.right;
    if (user.type === "VariableDeclarator" && user.init) return user.init;
    // A parameter or a loop's variable that is a pattern is as much a cursor as its names are.
    const isWhole = isFunction(user) || user.type === "VariableDeclarator";
    return isWhole ? targetsIn(pattern).find((name) => this.isCursor(name, new Set())) : undefined;
  }

  private isCursor(expression: t.Node, seen: Set<t.Node>): boolean {
    const node = unwrap(expression);
    if (seen.has(node)) return false;
    seen.add(node);
    if (isCall(node)) return /^(pop|shift|dequeue|at)$/.test(methodOf(node));
    if (
      isMember(node) &&
      node.computed &&
      this.survey.outline.nodesIn(node.property).some((part) => this.moves(part))
    )
      return true;
    if (this.moves(node) || this.isItem(node)) return true;
    const changes = node.type === "Identifier" ? this.repetition.changesOf(node) : [];
    return changes.some(({ at, target, value, method }) => {
      const isWhole = "id" in at ? at.id === target : "left" in at && at.left === target;
      return isWhole && !method && this.isCursor(value, seen);
    });
  }

  private isItem(name: t.Node): boolean {
    const { outline, changes } = this.survey;
    const { node } = this.repetition;
    return (
      node.type === "ForOfStatement" && outline.nodesIn(node.left).some((item) => changes.areSame(item, name))
    );
  }

  private moves(node: t.Node): boolean {
    return this.advancesOf(node).some((change) => !change.method && this.repetition.keeps(change));
  }
}
