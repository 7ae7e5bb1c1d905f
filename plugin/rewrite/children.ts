import type * as t from "@babel/types";
import type { Children } from "../syntax.js";
import type { Rewriter } from "./rewriter.js";
import { isTracked, trackStatement } from "./statements.js";
import { withTemporariesEachTurn } from "./temporaries.js";

/** Rewrites a node's children in place. */
export function visitChildren<Node extends t.Node>(rewriter: Rewriter, node: Node): Node {
  for (const key of rewriter.t.VISITOR_KEYS[node.type] ?? []) visitChild(rewriter, node, key);
  return node;
}

export function visitChild(rewriter: Rewriter, parent: t.Node, key: string): void {
  const children = parent as unknown as Children;
  const child = children[key];
  if (Array.isArray(child)) {
    const rewritten: (t.Node | null)[] = [];
    for (const item of child) {
      if (item && isTracked(rewriter, item, parent, key)) rewritten.push(...trackStatement(rewriter, item));
      else rewritten.push(item && rewriter.visit(item));
    }
    children[key] = rewritten;
  } else if (child) {
    children[key] =
      key === "body" && rewriter.t.isLoop(parent)
        ? withTemporariesEachTurn(rewriter, () => visitSingle(rewriter, child, parent, key) as t.Statement)
        : visitSingle(rewriter, child, parent, key);
  }
}

function visitSingle(rewriter: Rewriter, child: t.Node, parent: t.Node, key: string): t.Node {
  return isTracked(rewriter, child, parent, key)
    ? rewriter.t.blockStatement(trackStatement(rewriter, child))
    : rewriter.visit(child);
}
