// A chain of members and calls is rewritten as a whole, since one `?.` cuts all the rest short.
//
//   a.b().c()  →  (_t0 = _call(…a.b…), _call(…_t0.c…))
//   a?.b().c   →  a === null || a === void 0 ? void 0 : _call(…a.b…).c
import type * as t from "@babel/types";
import { innerOf, isCall, isLink, isMember, unwrap } from "../syntax.js";
import type { Call, Link, Member } from "../syntax.js";
import { anyOf, isUndefined, replacing, sequence, undefinedValue } from "./build.js";
import { addCallSite, buildGuardedCall, buildMemberCall, isDispatched, rewriteArguments } from "./calls.js";
import { rewriteOperands } from "./exemptions.js";
import { surveyChain } from "./kept.js";
import { isCheckedCall } from "./finite-results.js";
import { reuseMember } from "./members.js";
import { addLinkTests, orStandIn } from "./missing-values.js";
import type { Rewriter } from "./rewriter.js";
import { inTemporary, reused } from "./temporaries.js";
import type { Reused } from "./temporaries.js";

const isInOptionalChain = (link: Link): boolean => link.type.startsWith("Optional");

/** A chain that is called, tagged or deleted `isReference`: it must still end in a member. */
export function rewriteChain(rewriter: Rewriter, top: Link, isReference = false): t.Expression {
  const links = linksOf(rewriter, top);
  surveyChain(rewriter, top);
  const sites = links.map((link, index) =>
    isCall(link) ? addCallSite(rewriter, link, links[index - 1]) : undefined,
  );
  const tests = addLinkTests(rewriter, links, sites, isReference);
  // A member that is called has the call's test, and the two are rewritten together.
  const end = links.findLastIndex((_, index) => (sites[index] ?? tests[index]) !== undefined) + 1;
  const first = innerOf(links[0]);
  const base = isCall(links[0]) ? rewriteReference(rewriter, first) : rewriter.visit(first);
  if (end === 0) {
    setInner(links[0], base);
    for (const link of links) rewriteParts(rewriter, link);
    return top;
  }
  const chain = new Chain(rewriter, base);
  for (let index = 0; index < end; index++) {
    const link = links[index];
    const next = links[index + 1];
    if (link.optional) chain.stopIfNullish();
    if (
      isMember(link) &&
      index + 1 < end &&
      isCall(next) &&
      (next.optional || sites[index + 1] !== undefined)
    ) {
      index++;
      chain.callMember(link, next, sites[index], tests[index]);
    } else if (isMember(link) && tests[index] !== undefined) {
      chain.read(link, tests[index]!);
    } else if (isCall(link) && sites[index] !== undefined) {
      chain.value = buildGuardedCall(rewriter, link, sites[index]!, chain.value);
    } else {
      chain.value = relink(rewriter, link, chain.value, "plain");
    }
  }
  return replacing(top, chain.finish(links.slice(end), isReference));
}

export function rewriteReference(rewriter: Rewriter, node: t.Node): t.Expression {
  const inner = unwrap(node);
  if (inner.type !== "OptionalMemberExpression") return rewriter.visit(node);
  if (rewriter.region.view) return visitUntested(rewriter, node, inner);
  const rewritten = rewriteChain(rewriter, inner, true);
  if (rewritten === inner) return node as t.Expression;
  // Later transforms take the parentheses for the end of the chain.
  rewritten.extra = { parenthesized: true };
  return rewritten;
}

/** In view code such a chain is rare enough to stay as it is, which keeps it a reference. */
function visitUntested(rewriter: Rewriter, node: t.Node, top: Link): t.Expression {
  const links = linksOf(rewriter, top);
  surveyChain(rewriter, top);
  setInner(links[0], rewriteReference(rewriter, innerOf(links[0])));
  for (const link of links) rewriteParts(rewriter, link);
  return node as t.Expression;
}

/** The links from the innermost out. Parentheses end an optional chain, and what is inside them is not a link. */
export function linksOf(rewriter: Rewriter, top: Link): Link[] {
  const links = [top];
  for (
    let link = top, inner = unwrap(innerOf(top));
    isLink(inner);
    link = inner, inner = unwrap(innerOf(link))
  ) {
    if ((isInOptionalChain(inner) && !isInOptionalChain(link)) || hasOwnRewrite(rewriter, inner)) break;
    links.push(inner);
  }
  return links.reverse();
}

const hasOwnRewrite = (rewriter: Rewriter, link: Link): boolean =>
  isCheckedCall(rewriter, link) || (!!rewriter.region.view && !!rewriter.views.certaintyOf(link));

export function setInner(link: Link, inner: t.Expression): void {
  if (isCall(link)) link.callee = inner;
  else link.object = inner;
}

export function rewriteParts(rewriter: Rewriter, link: Link): void {
  if (isCall(link)) link.arguments = rewriteArguments(rewriter, link);
  else if (link.computed) [link.property] = rewriteOperands(rewriter, link, [link.property as t.Expression]);
}

/** Puts a link that is no site onto a new inner expression, inside an optional chain or out of it. */
function relink(
  rewriter: Rewriter,
  link: Link,
  inner: t.Expression,
  kind: "plain" | "optional",
): t.Expression {
  rewriteParts(rewriter, link);
  const type = `${kind === "optional" ? "Optional" : ""}${isCall(link) ? "Call" : "Member"}Expression`;
  const copy = {
    ...link,
    type,
    optional: kind === "optional" ? link.optional === true : undefined,
    extra: undefined,
  };
  setInner(copy as Link, inner);
  return copy as Link;
}

/** A chain as it is being built: `stops[0] || stops[1] ? undefined : (steps, value)`. */
class Chain {
  private readonly stops: t.Expression[] = [];
  private steps: t.Expression[] = [];
  private hasSite = false;

  constructor(
    private readonly rewriter: Rewriter,
    public value: t.Expression,
  ) {}

  stopIfNullish(): void {
    this.stopAt(reused(this.rewriter, this.value));
  }

  read(member: Member, test: number): void {
    const { rewriter } = this;
    let object = reused(rewriter, this.value);
    if (this.hasSite && object.inTemporary) {
      this.steps.push(object.first);
      object = { ...object, first: object.again() };
    }
    this.value = relink(rewriter, member, orStandIn(rewriter, object, test, member.property), "plain");
    this.hasSite = true;
  }

  /** A member call at a site, or `o.m?.(…)`, which may be none but has to keep its receiver. */
  callMember(member: Member, call: Call, site: number | undefined, test: number | undefined): void {
    const { rewriter } = this;
    if (site !== undefined && isDispatched(call)) {
      this.value = buildMemberCall(rewriter, call, member, site, this.value, {
        steps: this.hasSite ? this.steps : undefined,
        test,
      });
    } else {
      const parts = reuseMember(rewriter, member, this.value, { test });
      const receiver = member.object.type === "Super" ? rewriter.t.thisExpression() : parts.object.again();
      if (call.optional) this.stopAt(inTemporary(rewriter, parts.member, 1));
      else this.value = parts.member;
      this.value =
        site === undefined
          ? rewriter.helper("call", [this.value, receiver, ...rewriteArguments(rewriter, call)])
          : buildGuardedCall(rewriter, call, site, this.value, receiver);
    }
    this.hasSite = true;
  }

  /** Adds the links after the last site. */
  finish(tail: Link[], isReference: boolean): t.Expression {
    const { rewriter, stops } = this;
    const { t } = rewriter;
    const unlessStopped = (value: t.Expression): t.Expression =>
      stops.length === 0 ? value : t.conditionalExpression(anyOf(t, stops), undefinedValue(t), value);
    let value = sequence(t, this.steps, this.value);
    // Boxed, the tail stays a real optional chain, which keeps a receiver and can be deleted from.
    const isBoxed = isReference && stops.length > 0;
    if (isBoxed) {
      value = t.optionalMemberExpression(
        unlessStopped(t.arrayExpression([value])),
        t.numericLiteral(0),
        true,
        true,
      );
    }
    let isOptional = isBoxed;
    for (const link of tail) {
      isOptional ||= link.optional === true;
      value = relink(rewriter, link, value, isOptional ? "optional" : "plain");
    }
    return isBoxed ? value : unlessStopped(value);
  }

  private stopAt(tested: Reused): void {
    const { t } = this.rewriter;
    const isNull = t.binaryExpression(
      "===",
      tested.inTemporary ? tested.first : tested.again(),
      t.nullLiteral(),
    );
    this.stops.push(sequence(t, this.steps, isNull), isUndefined(t, tested.again()));
    this.steps = [];
    this.hasSite = false;
    // A repeatable node goes on as itself, so that the analysis still knows it.
    this.value = tested.inTemporary ? tested.again() : tested.first;
  }
}
