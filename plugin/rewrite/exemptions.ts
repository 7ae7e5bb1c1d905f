// How the rewrites make way for the code that other tools read. `../shapes/table.ts` says which code that is.
import type * as t from "@babel/types";
import { visitChild } from "./children.js";
import type { Region } from "./region.js";
import type { Rewriter } from "./rewriter.js";

/** Leaves a node's code as it is, but for functions in it that have a directive of their own. */
export function asWritten<Result>(rewriter: Rewriter, walk: () => Result): Result {
  return rewriter.within({ mode: undefined, temporaries: undefined, inWith: rewriter.region.inWith }, walk);
}

/** Rewrites the arguments, interpolations or computed key of a step, but for those that its shape keeps. */
export function rewriteOperands<Node extends t.Node>(
  rewriter: Rewriter,
  step: t.Node,
  operands: Node[],
): Node[] {
  return operands.map((operand, index) =>
    rewriter.shapes.keepsOperand(step, operand, index)
      ? asWritten(rewriter, () => rewriter.visit<Node>(operand))
      : rewriter.visit<Node>(operand),
  );
}

/** For a declarator whose pattern stays. */
export function rewriteValueAlone(rewriter: Rewriter, declarator: t.Node): t.Node {
  asWritten(rewriter, () => visitChild(rewriter, declarator, "id"));
  visitChild(rewriter, declarator, "init");
  return declarator;
}

/**
 * A function that another tool lifts out of a call cannot share that call's account, so it starts a mode of its
 * own. It was not to be run again by itself, so `rerun` becomes Global.
 */
export function modeWhenLifted({ mode, outermost }: Region): Region["mode"] {
  return outermost ?? (mode === "rerun" ? "global" : mode);
}

/** Jest lets a `jest.mock` factory use outer variables only if their names start with `mock`. */
export function mocksModules(source: string): boolean {
  return /\bjest\s*\.\s*mock\b|@jest\/globals/.test(source);
}
