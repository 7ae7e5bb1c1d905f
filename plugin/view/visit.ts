// Sends each node of view code to its rewrite. Arithmetic and `Math` have none: NaN flows on, to the hole that shows it.
import type * as t from "@babel/types";
import { visitChildren } from "../rewrite/children.js";
import { rewriteDestructuring } from "../rewrite/destructuring.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { isLink, isPattern, leftChainOf } from "../syntax.js";
import { rewriteNew } from "./calls.js";
import { rewriteViewChain } from "./chains.js";
import { rewriteEmbedded } from "./embedded.js";
import { rewriteHole } from "./holes.js";
import { rewriteString } from "./strings.js";
import { planTally } from "./tallies.js";

/** Undefined for a node that is rewritten as in wide code. */
export function rewriteInView(rewriter: Rewriter, node: t.Node): t.Node | undefined {
  const { views, region } = rewriter;
  const embedded = views.embedded.get(node);
  if (embedded) return rewriteEmbedded(rewriter, node, embedded);
  const role = views.holes.get(node);
  if (role) return rewriteHole(rewriter, node, role);
  const certainty = views.certaintyOf(node);
  if (certainty === "always" || (certainty && region.view!.rendering !== "never" && !region.caught))
    return rewriteString(rewriter, node, certainty);
  if (isLink(node)) return rewriteViewChain(rewriter, node);
  switch (node.type) {
    case "NewExpression":
      return rewriteNew(rewriter, node);
    case "BinaryExpression":
      return visitOperands(rewriter, node);
    case "AssignmentExpression":
      return isPattern(node.left) ? undefined : visitChildren(rewriter, node);
    case "UpdateExpression":
      return visitChildren(rewriter, node);
  }
  return planTally(rewriter, node)?.(rewriteDestructuring(rewriter, node) ?? visitChildren(rewriter, node));
}

/** A walk that recursed into a long sum would overflow the stack. */
function visitOperands(rewriter: Rewriter, top: t.BinaryExpression): t.Node {
  const chain = leftChainOf(top);
  const start = chain.findLastIndex((each) => each !== top && rewriter.views.certaintyOf(each)) + 1;
  const operations = chain.length > 0 ? chain.slice(start) : [top];
  operations[0].left = rewriter.visit(operations[0].left);
  for (const operation of operations) operation.right = rewriter.visit(operation.right);
  return top;
}
