// Holes that no JSX shows: the expressions of a Vue or Svelte template, and what its script computes for it. Whoever
// has read the template names them.
import type * as t from "@babel/types";
import { rewritePattern } from "../rewrite/patterns.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { withTemporaries } from "../rewrite/temporaries.js";
import { isCall, isFunction } from "../syntax.js";
import type { Pattern } from "../syntax.js";
import { visitChildren } from "../rewrite/children.js";
import { mapChildren } from "../coverage/children.js";
import { addHoleSite, rewriteHole } from "./holes.js";
import type { EmbeddedHole } from "./plan/embedded.js";
import { atSite } from "./sites.js";
import { someEvaluated } from "./syntax.js";

export function rewriteEmbedded(rewriter: Rewriter, node: t.Node, hole: EmbeddedHole): t.Node {
  const { t, region, views } = rewriter;
  views.embedded.delete(node);
  const view = { rendering: "always" } as const;
  if (node.type === "BlockStatement")
    return rewriter.within({ ...region, view }, () => rewriteBlock(rewriter, node, hole));

  // A framework runs it in the midst of any code, so it shares no temporary. One that waits cannot bring its own.
  const waits = someEvaluated(t, node, ({ type }) => type === "AwaitExpression");
  const temporaries = waits ? region.temporaries : undefined;
  const value = rewriter.within({ ...region, view, temporaries }, () => {
    if (hole.rowIndex) return rewriteKey(rewriter, node, hole);
    if (!hole.pattern) return rewriteHole(rewriter, node, hole.role, hole);
    return withTemporaries(rewriter, () => {
      const supply = rewritePattern(rewriter, outlineOf(rewriter, hole.pattern!));
      return supply(rewriteHole(rewriter, node, hole.role, hole));
    });
  });
  return hole.hidesCalls ? hideCalls(rewriter, value) : value;
}

/** `row.id`  →  `_key(HOLE, index, _views, 0)` */
function rewriteKey(rewriter: Rewriter, node: t.Node, hole: EmbeddedHole): t.Expression {
  const site = rewriter.addSite(node, "value", "object value");
  const key = rewriteHole(rewriter, node, hole.role, hole);
  return rewriter.helper("key", [key, rewriter.t.identifier(hole.rowIndex!), ...rewriter.address(site)]);
}

/**
 * The body of a getter, or one of Svelte's `$:` statements.
 *
 *   { BODY }  →  { return _hole(() => { BODY }, _views, 0); }
 */
function rewriteBlock(rewriter: Rewriter, block: t.BlockStatement, { isReturned }: EmbeddedHole): t.Node {
  const { t } = rewriter;
  const site = addHoleSite(rewriter, block, "attribute", {});
  const { body } = visitChildren(rewriter, block);
  const run = atSite(rewriter, "hole", t.arrowFunctionExpression([], t.blockStatement(body)), site, block);
  block.body = [isReturned ? t.returnStatement(run) : t.expressionStatement(run)];
  return block;
}

/** The pattern stays with the framework, as written. Only its form decides what it must be given. */
function outlineOf({ t }: Rewriter, pattern: Pattern): Pattern {
  const outline = t.cloneNode(pattern);
  t.traverseFast(outline, (node) => {
    if (node.type === "AssignmentPattern") node.right = t.arrayExpression();
    if (node.type === "ObjectProperty" && node.computed) node.key = t.numericLiteral(0);
  });
  return outline;
}

/**
 * Svelte caches an expression that has a call in it, and so would update less often than it did, and more slowly.
 *
 *   _shown(a, _views, 0)  →  new _Called(_shown, a, _views, 0).value
 */
function hideCalls(rewriter: Rewriter, node: t.Node): t.Node {
  const { t } = rewriter;
  if (isFunction(node)) return node;
  mapChildren(t, node, (child) => hideCalls(rewriter, child));
  if (!isCall(node)) return node;
  const called = t.newExpression(rewriter.helperId("Called"), [
    node.callee as t.Expression,
    ...node.arguments,
  ]);
  return t.memberExpression(called, t.identifier("value"));
}
