// What stands in JSX braces is read by a JSX compiler, which may refuse a shape, take it apart, or run it later.
//
//   {a.b / c}  →  {[(_t0_0 = a.b, _t0_0 === void 0 || _mayBeZero(c) ? _operateAt(_t0_0, c, 0) : _t0_0 / c)][0]}
//
// Solid makes a getter of it, which can run in the middle of any other code. So it has temporaries of its own.
import type * as t from "@babel/types";
import { useOfAttribute } from "../shapes/table.js";
import { forEachChild, isCall, isFunction, isJsx, isMember, isWrapper, nameOfJsx } from "../syntax.js";
import type { Types } from "../syntax.js";
import { sequence } from "./build.js";
import { visitChild, visitChildren } from "./children.js";
import { asWritten, modeWhenLifted } from "./exemptions.js";
import type { Rewriter } from "./rewriter.js";
import { withTemporariesApart } from "./temporaries.js";

export function rewriteAttributes(rewriter: Rewriter, element: t.JSXOpeningElement): t.Node {
  const { region } = rewriter;
  for (const attribute of element.attributes) {
    if (attribute.type === "JSXSpreadAttribute") {
      rewriteSpread(rewriter, attribute);
      continue;
    }
    const use = useOfAttribute(nameOfJsx(element.name), nameOfJsx(attribute.name));
    const { value } = attribute;
    const walk = (): unknown =>
      value?.type === "JSXExpressionContainer"
        ? rewriteBraces(rewriter, value, use === "assigned")
        : visitChild(rewriter, attribute, "value");
    if (use === "evaluated") asWritten(rewriter, () => visitChildren(rewriter, attribute));
    else if (use === "lifted") rewriter.within({ ...region, outermost: modeWhenLifted(region) }, walk);
    else walk();
  }
  return element;
}

export function rewriteSpread(rewriter: Rewriter, node: t.JSXSpreadAttribute | t.JSXSpreadChild): t.Node {
  return asLaterCode(rewriter, () => visitChildren(rewriter, node));
}

/** If it `isAssigned`, a compiler takes a member there for a target. */
export function rewriteBraces(
  rewriter: Rewriter,
  braces: t.JSXExpressionContainer,
  isAssigned = false,
): t.Node {
  const { t } = rewriter;
  const written = braces.expression;
  if (written.type === "JSXEmptyExpression") return braces;
  const { leadingComments } = written;
  const wasReactive = looksReactive(t, written);
  const rewritten = asLaterCode(rewriter, () => rewriter.visit(written));
  const expression = conceal(t, rewritten, isAssigned);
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
function conceal(t: Types, node: t.Expression, isAssigned: boolean): t.Expression {
  const isOurs = node.start === undefined;
  if (isWrapper(node)) {
    node.expression = conceal(t, node.expression, isAssigned);
  } else if (node.type === "LogicalExpression") {
    node.right = conceal(t, node.right, false);
  } else if (node.type === "ConditionalExpression") {
    if (isOurs) return boxed(t, node, isAssigned);
    node.consequent = conceal(t, node.consequent, false);
    node.alternate = conceal(t, node.alternate, false);
  } else if (node.type === "SequenceExpression" && isOurs) {
    const value = node.expressions.at(-1)!;
    if (value.type !== "MemberExpression") return boxed(t, node, isAssigned);
    // (a, b.c)  →  (a, b).c
    return { ...value, object: sequence(t, node.expressions.slice(0, -1), value.object) };
  }
  return node;
}

/** Minifiers take the box off again. With `?.` it cannot be taken for a target. */
function boxed(t: Types, node: t.Expression, isAssigned: boolean): t.Expression {
  const [box, index] = [t.arrayExpression([node]), t.numericLiteral(0)];
  return isAssigned
    ? t.optionalMemberExpression(box, index, true, true)
    : t.memberExpression(box, index, true);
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
