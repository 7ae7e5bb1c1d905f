// A hole that only reads has its value checked. One that calls, or works out a figure, runs as a render of its own.
//
//   {coin.name}        →  {_shown(_read(coin, _views, 1).name, _views, 0)}
//   {format(coin.cap)} →  {_textHole(() => format(_argument(_read(coin, _views, 1).cap)), _views, 0)}
//   {a ? b : c}        →  {a ? _shown(b, _views, 0) : _shown(c, _views, 1)}
//
// The author's `?:`, `&&`, `||` and `??` stay outermost, so that their fallback wins, and Solid still sees them.
import type * as t from "@babel/types";
import type { HoleRole } from "../../runtime/tooling/table.js";

import type { ViewRegion } from "../rewrite/region.js";
import type { HelperName, Rewriter } from "../rewrite/rewriter.js";
import { withTemporaries } from "../rewrite/temporaries.js";
import { isCall, isFunction, isJsx, isMember, isNamed, unwrap } from "../syntax.js";
import { isFlag, joinsClassNames, nameOfValue } from "./code.js";
import { atSite } from "./sites.js";
import { buildsString, canBeDeferred, isCount, isHookCall, rootOf, someEvaluated } from "./syntax.js";

export interface HoleOptions {
  /** It is in a helper's string, and so is a hole only while a text hole is on the stack. */
  readonly isConditional?: boolean;
  /** It runs as a render even if it only reads, for the sake of the getters beneath it. */
  readonly alwaysRuns?: boolean;
}

/** These only turn a guessed number into NaN. They start no render where there is none, and catch nothing. */
export const flowsOn = (role: HoleRole): boolean => role === "variable" || role === "figure";

const isChecked = (role: HoleRole): boolean =>
  role === "text" || role === "part" || /^(&&|\|\||\?\?)$/.test(role);

export function rewriteHole(
  rewriter: Rewriter,
  expression: t.Node,
  role: HoleRole,
  options: HoleOptions = {},
): t.Expression {
  const { region } = rewriter;
  const startsRender = !flowsOn(role) && role !== "part" && !options.isConditional;
  const view = startsRender
    ? ({ ...region.view, rendering: "always", isInHole: true } as const)
    : region.view;
  return rewriter.within({ ...region, view }, () =>
    withTemporaries(rewriter, () => rewriteBranches(rewriter, expression, role, options)),
  );
}

function rewriteBranches(
  rewriter: Rewriter,
  expression: t.Node,
  role: HoleRole,
  options: HoleOptions,
): t.Expression {
  const node = unwrap(expression);
  const branch = (part: t.Node, as: HoleRole | undefined): t.Expression =>
    as ? rewriteBranches(rewriter, part, as, options) : rewriter.visit(part);
  rewriter.views.holes.delete(node);
  if (node.type === "ConditionalExpression") {
    node.test = branch(node.test, flowsOn(role) ? undefined : "attribute");
    node.consequent = branch(node.consequent, role);
    node.alternate = branch(node.alternate, role);
    return expression as t.Expression;
  }
  if (node.type !== "LogicalExpression") return rewriteLeaf(rewriter, expression, role, options);
  // In a string, `null` before `&&` would be spelt out, and so would NaN before `??`.
  const isCheckedWhole =
    role === "part" && (node.operator === "&&" || (node.operator === "??" && options.isConditional));
  const site = isCheckedWhole ? addHoleSite(rewriter, node, role, options) : undefined;
  const isShown = role === "part" && !isCheckedWhole && !options.isConditional;
  node.left = branch(node.left, roleBefore(node.operator, isShown ? "text" : role));
  node.right = branch(node.right, role);
  return site === undefined ? (expression as t.Expression) : atSite(rewriter, "part", expression, site, node);
}

function roleBefore(operator: t.LogicalExpression["operator"], role: HoleRole): HoleRole | undefined {
  if (flowsOn(role)) return operator === "&&" ? undefined : role;
  if (role === "text") return operator;
  // In `a && b || c`, no value of `a` is shown. In `(a ?? b) || c`, what is true of it is.
  if (role === "??") return operator;
  return role === operator || (isChecked(role) && role !== "part" && operator === "??") ? role : "attribute";
}

function rewriteLeaf(
  rewriter: Rewriter,
  expression: t.Node,
  role: HoleRole,
  options: HoleOptions,
): t.Expression {
  const { t, facts, region, views } = rewriter;
  const node = unwrap(expression);
  const isBuiltOfHoles = buildsString(facts, node) && !!views.certaintyOf(node);
  if (isBuiltOfHoles || staysAsWritten(node)) return rewriter.visit(expression);

  const isSoft = !region.caught && region.view!.rendering !== "never";
  const mayRun =
    isSoft && (role !== "variable" || region.view!.rendering === "always") && canBeDeferred(t, node);
  if (mayRun && needsRun(rewriter, node, role, options)) {
    const site = addHoleSite(rewriter, node, role, options);
    const view: ViewRegion = {
      ...region.view!,
      catcher: flowsOn(role) ? undefined : node,
      isText: isChecked(role),
    };
    const body = rewriter.within({ ...region, view }, () => rewriter.visit(expression));
    return atSite(rewriter, runnerOf(role, options, view), t.arrowFunctionExpression([], body), site, node);
  }
  const needsCheck = isChecked(role) && mayBeBad(node, role);
  const takesCount = isSoft && role !== "attribute" && isCount(node);
  if (!needsCheck && !takesCount) return rewriter.visit(expression);
  const site = addHoleSite(rewriter, node, role, options);
  // A chain that meets a missing value hands its guess straight to this site.
  rewriter.nextSites.set(node, site);
  const value = rewriter.visit(expression);
  return needsCheck ? atSite(rewriter, role === "part" ? "part" : "shown", value, site, node) : value;
}

const staysAsWritten = (node: t.Node): boolean =>
  /(?<!Template)Literal$/.test(node.type) ||
  isNamed(node, "undefined") ||
  isFunction(node) ||
  node.type === "ClassExpression" ||
  isJsx(node) ||
  isHookCall(node);

function runnerOf(role: HoleRole, { isConditional }: HoleOptions, { rendering }: ViewRegion): HelperName {
  if (role === "figure" && rendering === "maybe") return "figureHole";
  if (isConditional) return "partHole";
  return role === "variable" || role.startsWith("derived") || (isChecked(role) && role !== "&&")
    ? "textHole"
    : "hole";
}

function needsRun(
  { t, region }: Rewriter,
  node: t.Node,
  role: HoleRole,
  { alwaysRuns }: HoleOptions,
): boolean {
  const mayThrow = (part: t.Node): boolean =>
    (isCall(part) && !joinsClassNames(part)) ||
    /^(New|TaggedTemplate)Expression$/.test(part.type) ||
    (flowsOn(role) && part.type === "SpreadElement");
  if (someEvaluated(t, node, mayThrow)) return true;
  if (alwaysRuns) return someEvaluated(t, node, (part) => isMember(part) || part.type === "Identifier");
  if (region.view!.runsEachHole && !flowsOn(role) && someEvaluated(t, node, isMember)) return true;
  if (onlyReads(node) || role === "attribute" || isTest(node)) return false;
  // The result of arithmetic does not show that a guess went into it.
  return (
    someEvaluated(t, node, isChecked(role) ? isMember : isCount) &&
    !/^(Object|Array)Expression$/.test(node.type)
  );
}

/** Such a chain hands a stand-in straight to its hole. */
const onlyReads = (node: t.Node): boolean => isMember(node) && /^(Identifier|This)/.test(rootOf(node).type);

const isTest = (node: t.Node): boolean =>
  (node.type === "UnaryExpression" && /^(!|typeof)$/.test(node.operator)) ||
  (node.type === "BinaryExpression" && /^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator));

/** A component's children were holes where they were written. */
const mayBeBad = (node: t.Node, role: HoleRole): boolean =>
  !isTest(node) && nameOfValue(node) !== "children" && !(role === "&&" && isFlag(node));

export function addHoleSite(
  rewriter: Rewriter,
  node: t.Node,
  role: HoleRole,
  { isConditional }: HoleOptions,
): number {
  const site = rewriter.addSite(node, "hole", `${role} hole`);
  rewriter.viewSites[site].isAlwaysSoft = !isConditional;
  return site;
}
