// The statements and expressions in which a pattern takes a value, in wide code. Where the value has no expression
// to be tested in, the pattern moves to the top of the block that it is for.
//
//   for (const { a } of xs) f(a);  →  for (_t0 of …) { const { a } = _t0 ?? _missingAt(_t0, 1); f(a); }
import type * as t from "@babel/types";
import { targetsIn } from "../analysis/patterns.js";
import { isPattern, someNode, unwrap } from "../syntax.js";
import type { Pattern } from "../syntax.js";
import { replacing, sequence } from "./build.js";
import { visitChild } from "./children.js";
import { rewritePattern } from "./patterns.js";
import type { Rewriter } from "./rewriter.js";
import { holding, inTemporary, temporary } from "./temporaries.js";

/** Undefined for a node that destructures nothing. */
export function rewriteDestructuring(rewriter: Rewriter, node: t.Node): t.Node | undefined {
  switch (node.type) {
    case "VariableDeclarator":
      if (!node.init || !isPattern(node.id)) return undefined;
      node.init = rewritePattern(rewriter, node.id, node.init)(rewriter.visit(node.init));
      return node;
    case "AssignmentExpression":
      if (!isPattern(node.left)) return undefined;
      if (!rewriter.uses.isDiscarded(node)) return rewriteAssigned(rewriter, node, node.left);
      node.right = rewritePattern(rewriter, node.left, node.right)(rewriter.visit(node.right));
      return node;
    case "ForOfStatement":
      return rewriteLoop(rewriter, node);
    case "CatchClause":
      return isPattern(node.param) ? rewriteCatch(rewriter, node, node.param) : undefined;
    default:
      return undefined;
  }
}

/** The assignment's own value is what it was given, and no stand-in or copy of that. */
function rewriteAssigned(rewriter: Rewriter, node: t.AssignmentExpression, pattern: Pattern): t.Expression {
  const { t } = rewriter;
  const supply = holding(rewriter, 1, () => rewritePattern(rewriter, pattern, node.right));
  rewriter.nextSites.delete(unwrap(node.right));
  const value = inTemporary(rewriter, rewriter.visit(node.right));
  const assignment = t.assignmentExpression(
    "=",
    pattern,
    holding(rewriter, 1, () => supply(value.again())),
  );
  return replacing(node, sequence(t, [value.first, assignment], value.again()));
}

function rewriteLoop(rewriter: Rewriter, loop: t.ForOfStatement): t.Node | undefined {
  const { t, facts } = rewriter;
  const { left } = loop;
  const declarator = left.type === "VariableDeclaration" ? left.declarations[0] : undefined;
  const pattern = declarator?.id ?? left;
  if (!isPattern(pattern)) return undefined;
  // In the list, the loop's own variables hide those outside it. After the move they would not.
  const own = left.type === "VariableDeclaration" && left.kind !== "var" ? targetsIn(pattern) : [];
  const isOwn = (node: t.Node): boolean =>
    own.some((name) => facts.variableOf(name) === facts.variableOf(node));
  if (someNode(t, loop.right, isOwn)) return undefined;

  const value = rewritePattern(rewriter, pattern)(temporary(rewriter));
  if (declarator) declarator.init = value;
  const taking =
    left.type === "VariableDeclaration"
      ? left
      : t.expressionStatement(t.assignmentExpression("=", pattern, value));
  loop.left = temporary(rewriter);
  visitChild(rewriter, loop, "right");
  visitChild(rewriter, loop, "body");
  loop.body = t.blockStatement([taking, loop.body]);
  return loop;
}

function rewriteCatch(rewriter: Rewriter, clause: t.CatchClause, pattern: Pattern): t.Node {
  const { t } = rewriter;
  const value = rewritePattern(rewriter, pattern)(rewriter.id("thrown"));
  clause.param = rewriter.id("thrown");
  visitChild(rewriter, clause, "body");
  clause.body = t.blockStatement([
    t.variableDeclaration("let", [t.variableDeclarator(pattern, value)]),
    clause.body,
  ]);
  return clause;
}
