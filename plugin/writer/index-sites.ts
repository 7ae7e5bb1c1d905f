// Finds the node at each place of a source, by the same rules that gave the sites their places.
import * as t from "@babel/types";
import type { Place } from "../../runtime/tooling.js";
import { isOperation, placeOf } from "../places.js";
import { isStatementSite } from "../rewrite/statements.js";
import { forEachChild, isCall } from "../syntax.js";

export interface Found {
  readonly node: t.Node;
  readonly parent: Found | undefined;
  /** Inner nodes come first. */
  order: number;
}

export const keyOf = ({ type, line, column, nth }: Place): string => `${type} ${line}:${column} ${nth}`;

/** An arrow's or a lambda's expression, which stands for the statement that returns it. */
export function isBareBody({ node, parent }: Found): boolean {
  if (!parent) return node.type !== "Program";
  return (
    parent.node.type === "ArrowFunctionExpression" && parent.node.body === node && !t.isBlockStatement(node)
  );
}

export function indexSites(source: string, root: t.Node): Map<string, Found> {
  const sites = new Map<string, Found>();
  let order = 0;
  const walk = (node: t.Node, parent: Found | undefined): void => {
    const found = { node, parent, order: 0 };
    const note = (type: Place["type"], at: t.Node = node): void =>
      void sites.set(keyOf(placeOf(at, type, source)), found);
    forEachChild(t, node, (child) => walk(child, found));
    found.order = order++;
    if (isOperation(node)) note("operation");
    if (isCall(node)) note("call");
    if (isStatementSite(node)) note("statement");
    if (isBareBody(found)) note("statement", withoutParentheses(node));
  };
  walk(root, undefined);
  return sites;
}

function withoutParentheses(node: t.Node): t.Node {
  return node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;
}
