// What view code puts around a call. The call itself keeps its shape, its receiver and its stack frame.
//
//   try { load(a); } catch {…}  →  try { _plainly(() => load(a)); } catch {…}
//   {markdown(a).trim()}        →  … _result(markdown(_argument(a))) …
//   new Date(a)                 →  _newDate(Date, a)
import type * as t from "@babel/types";
import { receiverOf } from "../analysis/receivers.js";
import { replacing } from "../rewrite/build.js";
import { visitChildren } from "../rewrite/children.js";
import { testsValues } from "../rewrite/missing-values.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { calledMember, isNamed, unwrap } from "../syntax.js";
import { joinsClassNames } from "./code.js";
import { calleeName, isHookCall, rootOf } from "./syntax.js";

type Invocation = t.CallExpression | t.NewExpression;

/** These throw only errors of the standard kinds, which a hole contains in any case. */
const STANDARD =
  /^(Array|Boolean|Date|Intl|JSON|Map|Math|Number|Object|Set|String|URL|is(Finite|NaN)|parse(Float|Int)|(de|en)codeURI\w*)$/;

/** Call it before the call is rewritten, and what it returns afterwards. Undefined if the call needs nothing. */
export function planCall(rewriter: Rewriter, call: Invocation): (() => t.Expression) | undefined {
  const { t, shapes, region, views } = rewriter;
  if (shapes.keeps(call)) return undefined;
  if (views.plainCalls.has(call))
    return () => rewriter.helper("plainly", [t.arrowFunctionExpression([], call)]);
  const watched = mayRefuseMissingValues(rewriter, call)
    ? call.arguments.map((each) => mayBeMissing(rewriter, each))
    : [];
  if (!watched.includes(true)) return undefined;
  return () => {
    call.arguments = call.arguments.map((each, index) =>
      watched[index] ? rewriter.helper("argument", [each]) : each,
    );
    // After a hole's outermost call, nothing is left that could throw.
    return region.view!.catcher === call ? call : rewriter.helper("result", [call]);
  };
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

function mayBeMissing({ t, facts, uses }: Rewriter, argument: t.Node): boolean {
  if (!t.isExpression(argument) || isSpeltMissing(unwrap(argument))) return false;
  // A date is always there, but may have been made from `null`.
  const isDate = (value: t.Node | undefined): boolean =>
    value?.type === "NewExpression" && isNamed(value.callee, "Date");
  return !uses.isPresent(argument) || !!facts.variableOf(argument)?.values.some(isDate);
}

/** The author's own `null`, as in `stringify(a, null, 2)`, is no damage. */
const isSpeltMissing = (node: t.Node): boolean => node.type === "NullLiteral" || isNamed(node, "undefined");

export function rewriteNew(rewriter: Rewriter, node: t.NewExpression): t.Expression {
  const [first, second] = node.arguments;
  const mayBeFromNull =
    rewriter.facts.isGlobal(node.callee, "Date") &&
    !!first &&
    !second &&
    rewriter.t.isExpression(first) &&
    !rewriter.uses.isPresent(first);
  const finish = planCall(rewriter, node);
  visitChildren(rewriter, node);
  if (mayBeFromNull)
    return replacing(node, rewriter.helper("newDate", [node.callee as t.Expression, ...node.arguments]));
  return finish?.() ?? node;
}
