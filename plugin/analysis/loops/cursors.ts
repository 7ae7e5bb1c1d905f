// A cursor is what a loop moves through its data: `node` in `node = node.parent`, `rows[i]`, or `queue.shift()`.
// When it runs off the end, plain code throws at its next use, and that may be all that ends the loop.
import type * as t from "@babel/types";
import { isCall, isMember, isPattern, unwrap } from "../../syntax.js";
import { methodOf, REMOVES } from "./changes.js";
import type { Change } from "./changes.js";
import { isLoop } from "./conditions.js";
import type { Repetition, Survey } from "./repetitions.js";

export class Cursors {
  constructor(
    private readonly survey: Survey,
    private readonly repetition: Repetition,
  ) {}

  /** The changes that give a variable or a member its next value from its last. */
  advancesOf(node: t.Node): Change[] {
    const { changes } = this.survey;
    return this.repetition
      .changesOf(node)
      .filter(
        ({ at, target, value }) =>
          changes.areSame(target, node) &&
          (!isCall(at) || REMOVES.test(methodOf(at)) || at !== value || !isLoop(this.repetition.node)),
      )
      .filter(({ value }) => this.comesFrom(value, node, new Set()));
  }

  /** The members and patterns in `root` that take a cursor apart. */
  usesIn(root: t.Node): t.Node[] {
    return this.survey.outline.nodesIn(root).filter((node) => {
      const source = isMember(node) ? node.object : isPattern(node) ? this.sourceOf(node) : undefined;
      return source && this.isCursor(source, new Set());
    });
  }

  private sourceOf(pattern: t.Node): t.Node | undefined {
    const user = this.survey.outline.parentOf(pattern);
    if (user?.type === "VariableDeclarator") return user.init ?? undefined;
    return user?.type === "AssignmentExpression" ? user.right : undefined;
  }

  private isCursor(expression: t.Node, seen: Set<t.Node>): boolean {
    const node = unwrap(expression);
    if (seen.has(node)) return false;
    seen.add(node);
    if (node.type === "ArrayExpression") return false;
    if (isCall(node)) return /^(pop|shift|dequeue|at)$/.test(methodOf(node));
    if (isMember(node) && node.computed)
      return this.survey.outline.nodesIn(node.property).some((part) => this.moves(part));
    if (this.moves(node)) return true;
    const { repetition } = this;
    const own = repetition.node;
    if (
      own.type === "ForOfStatement" &&
      this.survey.outline.nodesIn(own.left).some((name) => this.survey.changes.areSame(name, node))
    )
      return true;
    return (
      node.type === "Identifier" &&
      repetition.changesOf(node).some(({ at, value }) => !isCall(at) && this.isCursor(value, seen))
    );
  }

  /** An inner loop's counter starts afresh, and so does not count. */
  private moves(node: t.Node): boolean {
    const { outline } = this.survey;
    const own = this.repetition.node;
    const isOwn = ({ at }: Change): boolean =>
      !outline.around(at, (loop) => isLoop(loop) && loop !== own && outline.contains(own, loop));
    return this.advancesOf(node).some((change) => isOwn(change) && !(isCall(change.at) && isLoop(own)));
  }

  private comesFrom(value: t.Node, origin: t.Node, seen: Set<t.Node>): boolean {
    if (seen.has(value)) return false;
    seen.add(value);
    return this.survey.outline.nodesIn(value).some((part) => {
      if (this.survey.changes.areSame(part, origin)) return true;
      return (
        part.type === "Identifier" &&
        this.repetition.changesOf(part).some((change) => this.comesFrom(change.value, origin, seen))
      );
    });
  }
}
