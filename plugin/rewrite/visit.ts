// Sends each node to its rewrite. A plain recursive walk: several times faster than `@babel/traverse`, and it
// never revisits what a rewrite has built.
import type * as t from "@babel/types";
import { checkNotMisplaced } from "../directives.js";
import { isAnonymous, isFunction, isLink, isWrapper } from "../syntax.js";
import { planPause } from "../view/renders.js";
import { rewriteInView } from "../view/visit.js";
import { rewriteBinary } from "./arithmetic.js";
import { discardValue, rewriteAssignment, rewriteUpdate } from "./assignment.js";
import { rewriteChain, rewriteReference } from "./chains.js";
import { visitChild, visitChildren } from "./children.js";
import { rewriteDestructuring } from "./destructuring.js";
import { asWritten, rewriteOperands, rewriteValueAlone } from "./exemptions.js";
import { isCheckedCall, rewriteCheckedCall } from "./finite-results.js";
import { rewriteFunction } from "./functions.js";
import { rewriteAttributes, rewriteBraces, rewriteSpread } from "./jsx.js";
import { isKeptInitialiser, isKeptDeclarator, surveyChain } from "./kept.js";
import { rewriteUsedValue, testsValues } from "./missing-values.js";
import type { Rewriter } from "./rewriter.js";
import { keepMarkThrough } from "./statements.js";
import { declareTemporaries, withTemporaries } from "./temporaries.js";
import { isAfterCall } from "./wrapper.js";

export function visit(rewriter: Rewriter, node: t.Node): t.Node {
  const use = testsValues(rewriter) && rewriter.uses.useOf(node);
  if (!use) return rewrite(rewriter, node);
  return withTemporaries(rewriter, () =>
    rewriteUsedValue(rewriter, node, use, () => rewrite(rewriter, node)),
  );
}

function rewrite(rewriter: Rewriter, node: t.Node): t.Node {
  const { region } = rewriter;
  if (node.type === "Identifier" && !node.decorators && !(region.view && rewriter.views.holes.has(node)))
    return node;
  if (isFunction(node)) return rewriteFunction(rewriter, node);
  if (node.type === "ExpressionStatement") checkNotMisplaced(node, rewriter.environment.fail);
  if (!region.mode) return visitChildren(rewriter, node);
  if (!region.temporaries && rewriter.t.isExpression(node) && !isAnonymous(node) && !isWrapper(node)) {
    if (isCheckedCall(rewriter, node) || !isKeptInitialiser(rewriter, node))
      return withTemporaries(rewriter, () => rewrite(rewriter, node) as t.Expression);
  }
  const inView = region.view && rewriteInView(rewriter, node);
  if (inView) return inView;
  if (node.type === "CallExpression" && isCheckedCall(rewriter, node))
    return rewriteCheckedCall(rewriter, node, () => rewriteChain(rewriter, node));
  if (isLink(node)) return rewriteChain(rewriter, node);
  if (isKeptDeclarator(rewriter, node)) return rewriteValueAlone(rewriter, node);
  const destructuring = testsValues(rewriter) && rewriteDestructuring(rewriter, node);
  if (destructuring) return destructuring;

  switch (node.type) {
    case "BinaryExpression":
      return rewriteBinary(rewriter, node);
    case "AssignmentExpression":
      return rewriteAssignment(rewriter, node);
    case "UpdateExpression":
      return rewriteUpdate(rewriter, node);
    case "UnaryExpression":
      if (node.operator !== "delete") break;
      node.argument = rewriteReference(rewriter, node.argument);
      return node;
    case "TaggedTemplateExpression":
      surveyChain(rewriter, node);
      node.tag = rewriteReference(rewriter, node.tag);
      node.quasi.expressions = rewriteOperands(rewriter, node, node.quasi.expressions);
      return node;
    case "JSXOpeningElement":
      return rewriteAttributes(rewriter, node);
    case "JSXExpressionContainer":
      return rewriteBraces(rewriter, node);
    case "JSXSpreadAttribute":
    case "JSXSpreadChild":
      return rewriteSpread(rewriter, node);
    case "ReturnStatement":
      if (!isAfterCall(region, node.argument)) break;
      return rewriter.within({ ...region, frame: undefined }, () => visitChildren(rewriter, node));
    case "ExpressionStatement":
      discardValue(node.expression);
      break;
    case "ForStatement":
      discardValue(node.update);
      break;
    case "TryStatement":
      return visitTry(rewriter, node);
    case "WithStatement":
      visitChild(rewriter, node, "object");
      rewriter.within({ ...region, inWith: true }, () => visitChild(rewriter, node, "body"));
      return node;
    case "ClassProperty":
    case "ClassPrivateProperty":
    case "ClassAccessorProperty":
      return visitField(rewriter, node);
    case "StaticBlock":
    case "TSModuleBlock":
      return visitOwnScope(rewriter, node);
    // An enum's initialiser must stay constant, and frameworks read decorators and bundlers `import()` by shape.
    case "TSEnumDeclaration":
    case "Decorator":
    case "ImportExpression":
      return asWritten(rewriter, () => visitChildren(rewriter, node));
  }
  // Types have nothing to rewrite, though their keys and literals look like expressions.
  if (/^(TSType|TSInterface|TSDeclare|Type[AP])/.test(node.type) && !isWrapper(node)) return node;
  return visitChildren(rewriter, node);
}

function visitTry(rewriter: Rewriter, node: t.TryStatement): t.Node {
  const { region } = rewriter;
  const pause = region.view && planPause(rewriter, node);
  rewriter.within(node.handler ? { ...region, caught: true } : region, () =>
    visitChild(rewriter, node, "block"),
  );
  pause?.();
  visitChild(rewriter, node, "handler");
  visitChild(rewriter, node, "finalizer");
  if (node.finalizer && region.mode === "rerun" && region.isOwnBody)
    keepMarkThrough(rewriter, node.finalizer);
  return node;
}

/** A field's initialiser runs like a function of its own. */
function visitField(rewriter: Rewriter, node: t.Node): t.Node {
  visitChild(rewriter, node, "decorators");
  visitChild(rewriter, node, "key");
  const view = rewriter.region.view && ({ rendering: "maybe" } as const);
  const region = { ...rewriter.region, view, temporaries: undefined, isOwnBody: false, caught: false };
  rewriter.within(region, () => visitChild(rewriter, node, "value"));
  return node;
}

function visitOwnScope(rewriter: Rewriter, node: t.StaticBlock | t.TSModuleBlock): t.Node {
  const temporaries = { held: 0, count: 0 };
  rewriter.within({ ...rewriter.region, temporaries, isOwnBody: false }, () => visitChildren(rewriter, node));
  node.body.unshift(...declareTemporaries(rewriter, temporaries));
  return node;
}
