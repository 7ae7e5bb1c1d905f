// What view code puts around a call. The call itself keeps its shape, its receiver and its stack frame.
//
//   await load(a)               →  await _plainly(() => load(a))
//   {markdown(a).trim()}        →  … _result(markdown(_argument(a))) …
//   new Date(a)                 →  _newDate(Date, a)
//   a.padStart(2, "0")          →  a.padStart(2, _filler("0"))
import type * as t from "@babel/types";
import { callsMath } from "../analysis/constants.js";
import type { Facts } from "../analysis/facts.js";
import { receiverOf } from "../analysis/receivers.js";
import { replacing } from "../rewrite/build.js";
import { visitChildren } from "../rewrite/children.js";
import { testsValues } from "../rewrite/missing-values.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { argumentCount, calledMember, isArithmetic, isCall, isNamed, unwrap } from "../syntax.js";
import type { Call } from "../syntax.js";
import { joinsClassNames } from "./code.js";
import { buildsString, calleeName, isHookCall, rootOf } from "./syntax.js";

type Invocation = Call | t.NewExpression;

/** These throw only errors of the standard kinds, which a hole contains in any case. */
const STANDARD =
  /^(Array|Boolean|Date|Intl|JSON|Map|Math|Number|Object|Set|String|URL|is(Finite|NaN)|parse(Float|Int)|(de|en)codeURI\w*)$/;

/** Call it before the call is rewritten, and what it returns afterwards. Undefined if the call needs nothing. */
export function planCall(rewriter: Rewriter, call: Invocation): (() => t.Expression) | undefined {
  const { t, shapes, region, views } = rewriter;
  const isOutermost = region.view!.catcher === call;
  if (shapes.keeps(call) && !isOutermost) return undefined;
  if (views.plainCalls.has(call))
    return () => rewriter.helper("plainly", [t.arrowFunctionExpression([], call)]);
  if (padsText(rewriter, call))
    return () =>
      Object.assign(call, {
        arguments: [call.arguments[0], rewriter.helper("filler", call.arguments.slice(1))],
      });
  if (!mayRefuseMissingValues(rewriter, call)) return undefined;
  const watches = call.arguments.flatMap((argument, index) =>
    shapes.keepsOperand(call, argument, index) ? [] : watchesOf(rewriter, call, index),
  );
  if (watches.length === 0) return undefined;
  return () => {
    for (const watch of watches) watch();
    // After a hole's outermost call, nothing is left that could throw.
    return isOutermost ? call : rewriter.helper("result", [call]);
  };
}

/** Padding could make a figure of the placeholder, as in "0–". */
const padsText = (rewriter: Rewriter, call: Invocation): boolean =>
  !!calledMember(call) &&
  /^pad(Start|End)$/.test(calleeName(call)) &&
  argumentCount(call as Call) === 2 &&
  testsValues(rewriter);

/** Each puts `_argument` around one value. In text they include those that fill a message: `t("sold", { share })`. */
function watchesOf(rewriter: Rewriter, call: Invocation, index: number): (() => void)[] {
  const watched = (value: t.Node): t.Expression => rewriter.helper("argument", [value as t.Expression]);
  const argument = call.arguments[index];
  if (mayBeBad(rewriter, argument)) return [() => (call.arguments[index] = watched(call.arguments[index]))];
  if (argument.type !== "ObjectExpression" || !rewriter.region.view!.isText) return [];
  return argument.properties.flatMap((each) =>
    each.type === "ObjectProperty" && mayBeBad(rewriter, each.value)
      ? [() => Object.assign(each, { value: watched(each.value), shorthand: false })]
      : [],
  );
}

/** Whatever a call throws once it has been handed a missing value, that value is the likely cause. */
function mayRefuseMissingValues(rewriter: Rewriter, call: Invocation): boolean {
  const { facts, region } = rewriter;
  if (
    !testsValues(rewriter) ||
    isHookCall(call) ||
    joinsClassNames(call) ||
    (calledMember(call) && receiverOf(calleeName(call)))
  )
    return false;
  const root = rootOf(call.callee);
  const variable = facts.variableOf(root);
  if (!variable && root.type === "Identifier" && STANDARD.test(root.name)) return false;
  // Beneath a hole, a helper passes on what it was handed. It matters again where that leaves the application.
  const callsPackage = region.view!.rendering === "maybe" && /^@?\w/.test(variable?.origin?.module ?? "");
  return !!region.view!.catcher || callsPackage;
}

function mayBeBad({ t, facts, uses, region }: Rewriter, argument: t.Node): boolean {
  if (!t.isExpression(argument) || isSpeltMissing(unwrap(argument))) return false;
  if (!uses.isPresent(argument)) return true;
  const values = facts.variableOf(argument)?.values ?? [argument];
  return !!region.view!.isText && values.some((value) => value && isFigureOrDate(facts, unwrap(value)));
}

/** These are always there, but may be NaN, invalid, or made from `null`. */
const isFigureOrDate = (facts: Facts, node: t.Node): boolean =>
  (node.type === "NewExpression" && isNamed(node.callee, "Date")) ||
  (node.type === "BinaryExpression" && isArithmetic(node.operator) && !buildsString(facts, node)) ||
  (isCall(node) && callsMath(facts, node));

/** The author's own `null`, as in `stringify(a, null, 2)`, is no damage. */
const isSpeltMissing = (node: t.Node): boolean => node.type === "NullLiteral" || isNamed(node, "undefined");

export function rewriteNew(rewriter: Rewriter, node: t.NewExpression): t.Expression {
  const [first, second] = node.arguments;
  const mayBeFromNull =
    rewriter.facts.isGlobal(node.callee, "Date") &&
    !!first &&
    !second &&
    rewriter.t.isExpression(first) &&
    !rewriter.uses.isPresent(first) &&
    !rewriter.views.ownChecks.allowsDateFromNull(node);
  const finish = planCall(rewriter, node);
  visitChildren(rewriter, node);
  if (mayBeFromNull)
    return replacing(node, rewriter.helper("newDate", [node.callee as t.Expression, ...node.arguments]));
  return finish?.() ?? node;
}
