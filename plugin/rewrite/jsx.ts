// What stands in JSX braces is read by a JSX compiler, which may refuse a shape, take it apart, or run it later.
//
//   {a.b / c}  →  {0 || (_t0_0 = a.b, _t0_0 === void 0 || _mayBeZero(c) ? _operateAt(_t0_0, c, 0) : _t0_0 / c)}
//
// Solid makes a getter of it, which can run in the middle of any other code. So it has temporaries of its own.
import type * as t from "@babel/types";
import { useOfAttribute } from "../shapes/table.js";
import {
  forEachChild,
  isCall,
  isFunction,
  isJsx,
  isMember,
  isWrapper,
  nameOfJsx,
  unwrap,
} from "../syntax.js";
import type { Types } from "../syntax.js";
import { sequence } from "./build.js";
import { visitChildren } from "./children.js";
import { asWritten, modeWhenLifted } from "./exemptions.js";
import type { Rewriter } from "./rewriter.js";
import { withTemporariesApart } from "./temporaries.js";

export function rewriteAttributes(rewriter: Rewriter, element: t.JSXOpeningElement): t.Node {
  const { region } = rewriter;
  for (const attribute of element.attributes) {
    const use =
      attribute.type === "JSXAttribute" && useOfAttribute(nameOfJsx(element.name), nameOfJsx(attribute.name));
    const walk = (): t.Node => rewriter.visit(attribute);
    if (use === "evaluated") asWritten(rewriter, walk);
    else if (use === "lifted") rewriter.within({ ...region, outermost: modeWhenLifted(region) }, walk);
    else walk();
  }
  return element;
}

export function rewriteSpread(rewriter: Rewriter, node: t.JSXSpreadAttribute | t.JSXSpreadChild): t.Node {
  return asLaterCode(rewriter, () => visitChildren(rewriter, node));
}

export function rewriteBraces(rewriter: Rewriter, braces: t.JSXExpressionContainer): t.Node {
  const { t } = rewriter;
  const written = braces.expression;
  if (written.type === "JSXEmptyExpression") return braces;
  const { leadingComments } = written;
  const wasReactive = looksReactive(t, written);
  const rewritten = asLaterCode(rewriter, () => rewriter.visit(written));
  const expression = conceal(t, rewritten);
  expression.leadingComments = leadingComments;
  // Our calls would have Solid evaluate it later, and again, where it evaluates the source at once.
  if (!wasReactive && looksReactive(t, expression)) t.addComment(expression, "leading", "@once");
  braces.expression = expression;
  return braces;
}

function asLaterCode<Result>(rewriter: Rewriter, walk: () => Result): Result {
  const { frame } = rewriter.region;
  const sitesBefore = rewriter.sites.length;
  const result = withTemporariesApart(rewriter, walk);
  if (frame && rewriter.sites.length > sitesBefore) frame.isCaptured = true;
  return result;
}

/**
 * Takes our commas and branches out of a JSX compiler's sight. Vite 8.1 refuses a comma, even in parentheses. Solid
 * would run the test of our `?:` apart from its branches, and keep their value for as long as the test keeps its own.
 */
function conceal(t: Types, node: t.Expression): t.Expression {
  const isOurs = node.start === undefined;
  if (isWrapper(node)) {
    node.expression = conceal(t, node.expression);
  } else if (node.type === "ConditionalExpression") {
    if (isOurs) return behindZero(t, node);
    node.consequent = conceal(t, node.consequent);
    node.alternate = conceal(t, node.alternate);
  } else if (node.type === "SequenceExpression" && isOurs) {
    const value = node.expressions.at(-1)!;
    if (value.type !== "MemberExpression") return behindZero(t, node);
    // (a, b.c)  →  (a, b).c, which Solid can still assign to if it is a `ref`.
    return { ...value, object: sequence(t, node.expressions.slice(0, -1), value.object) };
  }
  return node;
}

/** Minifiers take it away again. */
const behindZero = (t: Types, node: t.Expression): t.Expression =>
  t.logicalExpression("||", t.numericLiteral(0), node);

/** Hiding our branches from coverage brings commas of its own. To conceal those must add no branch. */
export function concealCoverageCommas(t: Types, program: t.Program): void {
  t.traverseFast(program, (node) => {
    if (node.type !== "JSXExpressionContainer") return;
    const value = unwrap(node.expression);
    if (value.type !== "SequenceExpression" || value.start !== undefined) return;
    const box = t.arrayExpression([node.expression as t.Expression]);
    node.expression = t.memberExpression(box, t.numericLiteral(0), true);
    t.inheritLeadingComments(node.expression, value);
  });
}

/** Whether Solid would take an expression for one that may read a signal. */
function looksReactive(t: Types, node: t.Node): boolean {
  if (isFunction(node)) return false;
  if (isCall(node) || isMember(node) || isJsx(node)) return true;
  if (node.type === "SpreadElement" || node.type === "TaggedTemplateExpression") return true;
  let isReactive = node.type === "BinaryExpression" && node.operator === "in";
  forEachChild(t, node, (child) => (isReactive ||= looksReactive(t, child)));
  return isReactive;
}
