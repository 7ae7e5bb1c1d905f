// In wide code, the result of a function of Math, or of `**`, is tested for NaN and the infinities.
//
//   Math.log(f())  →  _notFinite(_t1 = Math.log(_t0 = f())) ? _finiteAt(_t1, [_t0], "log", 0) : _t1
//
// The runtime tests the methods of a context, since only it knows what is one.
import type * as t from "@babel/types";
import { callsMath, globalNameOf } from "../analysis/constants.js";
import { EXPECTS_ALL } from "../analysis/expectations/results.js";
import { assignsNothing } from "../analysis/effects.js";
import type { Call } from "../syntax.js";
import { replacing, undefinedValue } from "./build.js";
import type { Rewriter } from "./rewriter.js";
import { holding, inTemporary, repeated } from "./temporaries.js";

const ALWAYS_FINITE = /^Math\.(random|imul|clz32)$/;

export const checksResultOf = (rewriter: Rewriter, node: t.Node): boolean =>
  !!rewriter.region.wide && !rewriter.region.view && rewriter.expectedOf(node) !== EXPECTS_ALL;

export function isCheckedCall(rewriter: Rewriter, node: t.Node): boolean {
  if (node.type !== "CallExpression" || !checksResultOf(rewriter, node)) return false;
  return callsMath(rewriter.facts, node) && !ALWAYS_FINITE.test(globalNameOf(rewriter.facts, node.callee)!);
}

export const checksContextResult = (rewriter: Rewriter, call: Call): boolean =>
  checksResultOf(rewriter, call) && !callsMath(rewriter.facts, call);

/** `rewrite` rewrites the call itself, by then with its arguments kept in temporaries. */
export function rewriteCheckedCall(
  rewriter: Rewriter,
  call: t.CallExpression,
  rewrite: () => t.Expression,
): t.Expression {
  const { t, facts } = rewriter;
  const site = rewriter.addSite(call, "call", "call");
  const name = globalNameOf(facts, call.callee)!.slice("Math.".length);
  const again: (t.Expression | t.SpreadElement)[] = [];
  let held = 0;
  call.arguments = (call.arguments as typeof again).map((argument, index, all) => {
    const isSpread = argument.type === "SpreadElement";
    const kept =
      facts.isRepeatable(argument) && all.slice(index + 1).every((later) => assignsNothing(later))
        ? repeated(rewriter, argument as t.Expression)
        : inTemporary(rewriter, isSpread ? t.arrayExpression([argument]) : argument, held++);
    again.push(isSpread ? t.spreadElement(kept.again()) : kept.again());
    return isSpread ? t.spreadElement(kept.first) : kept.first;
  });
  const value = holding(rewriter, held, rewrite);
  return replacing(call, withCheck(rewriter, { value, args: again, name, site, held }, call));
}

interface Checked {
  readonly value: t.Expression;
  /** Reads the arguments again. */
  readonly args: (t.Expression | t.SpreadElement)[];
  readonly name?: string;
  readonly site: number;
  /** How many temporaries the arguments are in. */
  readonly held: number;
}

export function withCheck(
  rewriter: Rewriter,
  { value, args, name, site, held }: Checked,
  at: t.Node,
): t.Expression {
  const { t } = rewriter;
  const result = inTemporary(rewriter, value, held);
  const spelt = name && name !== "?" ? t.stringLiteral(name) : undefinedValue(t);
  return t.conditionalExpression(
    rewriter.helper("notFinite", [result.first]),
    rewriter.faulting("finite", [result.again(), t.arrayExpression(args), spelt], site, at),
    result.again(),
  );
}
