//   ops.m(a)  →  _calls[0].call(ops.m, ops, [a])
//   f(a)      →  _calls[1].call(f, void 0, [a])
//
// A call on `Math`, or on what the function was given, is left to its host, which can remember how it was repaired.
import type * as t from "@babel/types";
import { sequence, undefinedValue } from "../rewrite/build.js";
import { addCallSite } from "../rewrite/calls.js";
import { surveyChain } from "../rewrite/kept.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { assign, holding, temporary } from "../rewrite/temporaries.js";
import { argumentCount } from "../syntax.js";

export interface GivenCall {
  /** Of its site. */
  readonly index: number;
  readonly name: string;
  readonly isMember: boolean;
}

/** The names that hold a call's parts. `element` holds its element of `_calls`. */
export interface CallNames {
  readonly element: string;
  readonly callee: string;
  readonly receiver: string | undefined;
  readonly args: readonly string[];
}

/** Builds a call in another way, once its parts have been evaluated. */
export type BuildCall = (number: number, names: CallNames) => t.Expression;

export interface GivenCalls {
  /** The function whose parameters are the given names. */
  readonly outer: t.Node;
  readonly contextNames: readonly string[];
  readonly build: BuildCall | undefined;
  readonly found: GivenCall[];
}

export const roleOfCall = (number: number): string => `call${number}`;

/** Undefined for any other call. */
export function rewriteGivenCall(
  rewriter: Rewriter,
  node: t.CallExpression,
  given: GivenCalls,
): t.Expression | undefined {
  const { t, facts, region } = rewriter;
  const callee = node.callee as t.Expression;
  const isMember = callee.type === "MemberExpression" && !callee.computed;
  const [first, last] = isMember ? [callee.object, callee.property] : [callee, callee];
  if (first.type !== "Identifier" || last.type !== "Identifier" || argumentCount(node) === undefined) return;
  if (!region.temporaries || region.inWith || (region.mode !== "local" && !region.frame?.hosted)) return;
  const isGiven = facts.variableOf(first)?.scope.owner === given.outer && facts.isRepeatable(first);
  if (!isGiven && !facts.isGlobal(first, "Math")) return;
  // Wide code tests any other receiver, and the value of a call that is iterated.
  const mayBeMissing = isMember && !(isGiven && given.contextNames.includes(first.name));
  if (region.wide && (mayBeMissing || rewriter.uses.useOf(node))) return;

  surveyChain(rewriter, node);
  const index = addCallSite(rewriter, node, isMember ? callee : undefined);
  if (index === undefined) return;
  const number = given.found.push({ index, name: last.name, isMember }) - 1;
  const receiver = isMember ? first.name : undefined;
  if (given.build) return buildInline(rewriter, node, number, receiver, given.build);
  const site = t.memberExpression(rewriter.id("calls"), t.numericLiteral(number), true);
  return t.callExpression(t.memberExpression(site, t.identifier("call")), [
    callee,
    receiver ? t.identifier(receiver) : undefinedValue(t),
    t.arrayExpression(node.arguments.map((argument) => rewriter.visit(argument))),
  ]);
}

function buildInline(
  rewriter: Rewriter,
  node: t.CallExpression,
  number: number,
  receiver: string | undefined,
  build: BuildCall,
): t.Expression {
  const parts = [node.callee as t.Expression, ...node.arguments];
  const steps = parts.map((part, held) => {
    const value = held === 0 ? (part as t.Expression) : holding(rewriter, held, () => rewriter.visit(part));
    return assign(rewriter, temporary(rewriter, held), value);
  });
  const [callee, ...args] = parts.map((_, held) => temporary(rewriter, held).name);
  const element = rewriter.nameOf(roleOfCall(number));
  return sequence(rewriter.t, steps, build(number, { element, callee, receiver, args }));
}
