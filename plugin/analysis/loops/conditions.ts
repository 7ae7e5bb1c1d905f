// The conditions under which a node runs, and the jumps that leave a statement.
import type * as t from "@babel/types";
import { forEachChild, isCall, isFunction, isLoop, unwrap } from "../../syntax.js";
import type { Outline } from "../outline.js";

export interface Condition {
  readonly test: t.Node;
  /** The truth that it needs. "items" is for a list that is walked, and "any" for a value that counts in another way. */
  readonly needs: boolean | "items" | "any";
  /** Of a `case`: what it is compared with. */
  readonly equals?: t.Node;
}

export const negated = (condition: Condition): Condition => ({
  ...condition,
  needs: typeof condition.needs === "boolean" ? !condition.needs : "any",
});

/** The conditions that must each hold for this one to: `a` and not `b`, of `a && !b`. */
export function partsOfCondition({ test, needs, equals }: Condition): Condition[] {
  const node = unwrap(test);
  if (typeof needs !== "boolean" || equals) return [{ test: node, needs, equals }];
  if (node.type === "UnaryExpression" && node.operator === "!")
    return partsOfCondition({ test: node.argument, needs: !needs });
  if (node.type === "SequenceExpression") return partsOfCondition({ test: node.expressions.at(-1)!, needs });
  if (node.type === "LogicalExpression" && node.operator === (needs ? "&&" : "||"))
    return [node.left, node.right].flatMap((part) => partsOfCondition({ test: part, needs }));
  return [{ test: node, needs }];
}

export class Conditions {
  private readonly jumps = new Map<t.Node, t.Node[]>();

  constructor(private readonly outline: Outline) {}

  /** Those of the branches, loops and callbacks that `node` is in, as far out as `outer`. */
  around(node: t.Node, outer: t.Node): Condition[] {
    return this.stepsOut(node, outer).flatMap(([child, parent]) => conditionsOfChild(child, parent));
  }

  /** Those, and the ones under which no earlier jump that `counts` has passed `node` by. */
  forReaching(node: t.Node, outer: t.Node, counts: (jump: t.Node) => boolean): Condition[] {
    const earlier = this.stepsOut(node, outer).flatMap(([child, parent]) => {
      const siblings: t.Node[] =
        parent.type === "BlockStatement"
          ? parent.body
          : parent.type === "SwitchCase"
            ? parent.consequent
            : [];
      return siblings.slice(0, Math.max(0, siblings.indexOf(child)));
    });
    const passing = earlier.flatMap((statement) =>
      this.jumpsOutOf(statement)
        .filter(counts)
        .flatMap((jump) => this.around(jump, statement)),
    );
    return [...this.around(node, outer), ...passing.map(negated)];
  }

  /** Each `break`, `continue`, `return` and `throw` in a statement that goes to somewhere outside it. */
  jumpsOutOf(node: t.Node): t.Node[] {
    if (/^(Break|Continue|Return|Throw)Statement$/.test(node.type)) return [node];
    if (!/Statement$|^(SwitchCase|CatchClause)$/.test(node.type)) return [];
    let jumps = this.jumps.get(node);
    if (!jumps) {
      const inner: t.Node[][] = [];
      forEachChild(this.outline.types, node, (child) => inner.push(this.jumpsOutOf(child)));
      this.jumps.set(node, (jumps = inner.flat().filter((jump) => !this.endsAt(jump, node))));
    }
    return jumps;
  }

  /** Whether a jump starts the next turn of a loop that it is in. */
  continues(jump: t.Node, loop: t.Node): boolean {
    if (jump.type !== "ContinueStatement") return false;
    const labelled = this.outline.parentOf(loop);
    if (jump.label) return labelled?.type === "LabeledStatement" && labelled.label.name === jump.label.name;
    return this.outline.around(jump, isLoop) === loop;
  }

  private endsAt(jump: t.Node, node: t.Node): boolean {
    if (jump.type === "ThrowStatement")
      return node.type === "TryStatement" && !!node.handler && this.outline.contains(node.block, jump);
    if (jump.type !== "BreakStatement") return isLoop(node) && this.continues(jump, node);
    if (jump.label) return node.type === "LabeledStatement" && node.label.name === jump.label.name;
    return isLoop(node) || node.type === "SwitchStatement";
  }

  private stepsOut(node: t.Node, outer: t.Node): [child: t.Node, parent: t.Node][] {
    const steps: [t.Node, t.Node][] = [];
    for (let parent; node !== outer && (parent = this.outline.parentOf(node)); node = parent)
      steps.push([node, parent]);
    return steps;
  }
}

function conditionsOfChild(child: t.Node, parent: t.Node): Condition[] {
  if (isCall(parent))
    return isFunction(child) && child !== parent.callee ? [{ test: parent.callee, needs: "items" }] : [];
  switch (parent.type) {
    case "IfStatement":
    case "ConditionalExpression":
      return child === parent.test ? [] : [{ test: parent.test, needs: child === parent.consequent }];
    case "LogicalExpression": {
      const { left, operator } = parent;
      return child === left ? [] : [{ test: left, needs: operator === "??" ? "any" : operator === "&&" }];
    }
    case "SwitchStatement":
      if (child.type !== "SwitchCase") return [];
      return [
        { test: parent.discriminant, needs: child.test ? true : "any", equals: child.test ?? undefined },
      ];
    case "WhileStatement":
    case "ForStatement":
      return parent.test && child === parent.body ? [{ test: parent.test, needs: true }] : [];
    case "ForInStatement":
    case "ForOfStatement":
      return child === parent.body ? [{ test: parent.right, needs: "items" }] : [];
    default:
      return [];
  }
}
