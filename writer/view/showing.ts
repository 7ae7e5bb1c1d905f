// What view mode does with a value, by where it stands on the screen.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { isCall, isFunction, unwrap } from "../../plugin/source.js";
import { calleeNameOf, withWrappers } from "../source/effects.js";
import { isPutInText } from "../source/flows.js";
import type { Source } from "../source/source.js";

export type Showing =
  /** People read it. */
  | "text"
  /** It is put into a string that they read. */
  | "part"
  /** They read it, unless the author's `&&`, `||` or `??` goes on to its right side. */
  | "before a fallback"
  /** Another component may show it. */
  | "prop"
  /** It is a condition, an attribute of an element, or in a string that nobody reads. */
  | "unseen";

/** Undefined for an expression that is no hole, nor a branch of one. */
export function showingOf(source: Source, expression: NodePath): Showing | undefined {
  const path = withWrappers(expression);
  const { node, key, parent, parentPath } = path;
  if (t.isConditionalExpression(parent)) return key === "test" ? "unseen" : showingOf(source, parentPath!);
  if (t.isLogicalExpression(parent)) {
    const showing = showingOf(source, parentPath!);
    return key === "left" && showing && showing !== "unseen" ? "before a fallback" : showing;
  }
  const { plan } = source.screen();
  if (isPutInText(path)) return plan.certaintyOf(parent) ? "part" : "unseen";
  if (!t.isJSXExpressionContainer(parent) && !t.isJSXSpreadAttribute(parent)) return undefined;
  const role = plan.holes.get(unwrap(node));
  return role === "text" || role === "prop" ? role : "unseen";
}

export const isRead = (showing: Showing | undefined): boolean => showing === "text" || showing === "part";

export interface Hole {
  readonly path: NodePath;
  readonly showing: Showing;
  /** Whether the expression is evaluated whenever the hole is. */
  readonly isSure: boolean;
}

/** The nearest hole that an expression is in, within its own function. */
export function holeAround(source: Source, expression: NodePath): Hole | undefined {
  let isSure = true;
  for (let path = expression; !path.isStatement() && !path.isFunction(); path = path.parentPath!) {
    const showing = path.isExpression() && showingOf(source, path);
    if (showing) return { path, showing, isSure };
    const { key, parent } = path;
    if (t.isConditionalExpression(parent) || (t.isLogicalExpression(parent) && key === "right"))
      isSure = false;
  }
  return undefined;
}

/** Whether a number is stored or passed on to be shown, so that view mode makes it NaN if it is a guess. */
export function isFigure(source: Source, expression: NodePath): boolean {
  const { holes } = source.screen().plan;
  const found = expression.find((path) => path.isStatement() || path.isFunction() || holes.has(path.node));
  return /^(variable|figure|prop)$/.test((found && holes.get(found.node)) ?? "");
}

/** Whether the code may run beneath a hole that is out of sight, or outside any render. A hook's does neither. */
export function isInHelper(source: Source, path: NodePath): boolean {
  const { sorts } = source.screen();
  const owner = path.findParent(({ node }) => isFunction(node) && sorts.get(node) !== "callback");
  if (!owner) return true;
  const { node, parent } = owner;
  const named = t.isVariableDeclarator(parent) ? parent : node;
  const name = isCall(parent)
    ? calleeNameOf(parent)
    : "id" in named && t.isIdentifier(named.id)
      ? named.id.name
      : "";
  return sorts.get(node) !== "render" && !/^use[A-Z]/.test(name);
}
