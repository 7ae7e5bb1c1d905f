// Which nodes are sites, by the rules that gave the compiled sites their places.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import {
  isCall,
  isMember,
  isOperation,
  isPattern,
  isStatementSite,
  isWrapper,
  placeOf,
  unwrap,
} from "../../plugin/source.js";
import type { Place } from "../../runtime/tooling/records.js";
import { consumerOf } from "./consumers.js";
import { withWrappers } from "./effects.js";
import { isPutInText } from "./flows.js";

/** A function's own site only anchors its statements, and no record names it. */
export type SiteType = Exclude<Place["type"], "function">;

export interface Site {
  readonly place: Place;
  readonly path: NodePath;
}

/** Gives the node whose start is the site's place, if `path` is a site of its type. */
type Finder = (path: NodePath, isExpressionBody: boolean) => t.Node | false;

/** A type of site that the runtime has, and this table lacks, is a compile error. */
const FINDERS: Readonly<Record<SiteType, Finder>> = {
  operation: ({ node }) => isOperation(node) && node,
  read: ({ node }) => isMember(node) && node,
  call: ({ node }) => isCall(node) && node,
  value: (path) => path.isExpression() && !!consumerOf(path) && unwrap(path.node),
  pattern: ({ node }) => isPattern(node) && node,
  // Of those that start at one column, the innermost comes last, and so is the one that is kept.
  hole: (path) =>
    path.isExpression() && mayBeHole(path) && !isBranching(path.node) && !path.isStringLiteral() && path.node,
  statement: ({ node }, isExpressionBody) =>
    isExpressionBody ? withoutParentheses(node) : isStatementSite(node) && node,
};

export const SITE_TYPES = Object.keys(FINDERS) as SiteType[];

export function sitesAt(path: NodePath, isExpressionBody: boolean, text: string): Site[] {
  return SITE_TYPES.flatMap((type) => {
    const node = FINDERS[type](path, isExpressionBody);
    return node ? [{ place: placeOf(node, type, text), path }] : [];
  });
}

/** A hole stands in JSX braces, in a string or in a variable, or else is a branch of one that does. */
function mayBeHole(expression: NodePath): boolean {
  const path = withWrappers(expression);
  if (isBranching(path.parent)) return mayBeHole(path.parentPath!);
  return (
    /^(JSXExpressionContainer|JSXSpreadAttribute|VariableDeclarator)$/.test(path.parent.type) ||
    isPutInText(path)
  );
}

const isBranching = (node: t.Node): boolean =>
  isWrapper(node) || node.type === "ConditionalExpression" || node.type === "LogicalExpression";

function withoutParentheses(node: t.Node): t.Node {
  return node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;
}
