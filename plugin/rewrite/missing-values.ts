// In wide code, a value is tested where plain JavaScript would throw for null or undefined.
//
//   o.a.b          →  (_t0 = (o ?? _missingAt(o, 0)).a, (_t0 ?? _missingAt(_t0, 1)).b)
//   for (x of xs)  →  for (x of _iterable(xs) ? xs : _missingAt(xs, 0))
//
// The read stays at the site, with its own inline cache, and the slow branch is one short call.
import type * as t from "@babel/types";
import { isSurelyList } from "../analysis/receivers.js";
import type { Use } from "../analysis/uses.js";
import { argumentCount, innerOf, isCall, isMember, literalKey, unwrap } from "../syntax.js";
import type { Link, Member } from "../syntax.js";
import { isCode } from "../view/code.js";
import { atSite } from "../view/sites.js";
import { surveyChain } from "./kept.js";
import type { Rewriter } from "./rewriter.js";
import { reused } from "./temporaries.js";
import type { Reused } from "./temporaries.js";

/** What a `catch` has provided for is no fault. */
export const testsValues = ({ region }: Rewriter): boolean =>
  !!region.wide && !region.caught && region.view?.rendering !== "never";

export function orStandIn(rewriter: Rewriter, value: Reused, site: number, at: t.Node): t.Expression {
  return rewriter.t.logicalExpression(
    "??",
    value.first,
    rewriter.faulting("missing", [value.again()], site, at),
  );
}

/** The same for a value that is needed nowhere else. */
export const withTest = (rewriter: Rewriter, value: t.Expression, site: number, at: t.Node): t.Expression =>
  rewriter.region.view
    ? atSite(rewriter, at.type === "ArrayPattern" ? "asList" : "read", value, site, at)
    : orStandIn(rewriter, reused(rewriter, value), site, at);

export function needsTest(rewriter: Rewriter, expression: t.Node): boolean {
  const { uses, shapes, facts, region } = rewriter;
  const node = unwrap(expression);
  if (region.view && isCode(facts, node)) return false;
  return !uses.isPresent(node) && !shapes.keepsResult(node);
}

/** Numbers a site that tests an expression's value, if it needs one. Call it before the expression is rewritten. */
export function addValueTest(
  rewriter: Rewriter,
  expression: t.Node,
  addSite: () => number | undefined,
  evenIfPresent = false,
): number | undefined {
  surveyChain(rewriter, expression);
  if (evenIfPresent ? rewriter.shapes.keepsResult(unwrap(expression)) : !needsTest(rewriter, expression))
    return undefined;
  const site = addSite();
  if (site !== undefined) rewriter.nextSites.set(unwrap(expression), site);
  return site;
}

/** Rewrites a value that is iterated, or whose keys are asked for. */
export function rewriteUsedValue(
  rewriter: Rewriter,
  node: t.Node,
  use: Use,
  rewrite: () => t.Node,
): t.Expression {
  const { t, facts, region } = rewriter;
  const addSite = (): number | undefined =>
    rewriter.endsLoop(unwrap(node)) ? undefined : rewriter.addSite(unwrap(node), "value", use);
  // Whatever else is there to be iterated may be of the wrong type.
  const mayBeNoList =
    use === "list value" && !isSurelyList(facts, node) && !/^(New|Template|String)/.test(unwrap(node).type);
  const site = addValueTest(rewriter, node, addSite, mayBeNoList);
  const value = rewrite() as t.Expression;
  if (site === undefined) return value;
  if (use === "object value") return withTest(rewriter, value, site, node);
  if (region.view) return atSite(rewriter, "asList", value, site, node);
  const list = reused(rewriter, value);
  return t.conditionalExpression(
    rewriter.helper("iterable", [list.first]),
    list.again(),
    rewriter.faulting("missing", [list.again()], site, node),
  );
}

/** The site that tests the object of each member that is read, and the receiver of each call. */
export function addLinkTests(
  rewriter: Rewriter,
  links: readonly Link[],
  callSites: readonly (number | undefined)[],
  isReference: boolean,
): (number | undefined)[] {
  if (!testsValues(rewriter)) return [];
  const tests = links.map((link, index) => {
    const [previous, next] = [links[index - 1], links[index + 1]];
    const isCalled = next ? isCall(next) : isReference;
    if (isMember(link)) {
      if (isCalled || !isTested(rewriter, link)) return undefined;
      return rewriter.addSite(link, "read", literalKey(link) === undefined ? "computed read" : "read");
    }
    if (!previous || !isMember(previous) || !isTested(rewriter, previous) || rewriter.shapes.keeps(link))
      return undefined;
    if (!link.optional) return callSites[index];
    return rewriter.addSite(
      link,
      "call",
      literalKey(previous) === undefined ? "computed call" : "call",
      argumentCount(link),
    );
  });

  tests.forEach((site, index) => {
    if (site === undefined) return;
    const isLast = index === links.length - 1;
    rewriter.sites[site].next = isLast
      ? rewriter.nextSites.get(links[index])
      : testAfter(index, links, tests);
  });
  return tests;
}

/** The test that a link's value goes straight into. */
function testAfter(
  index: number,
  links: readonly Link[],
  tests: readonly (number | undefined)[],
): number | undefined {
  const [next, further] = links.slice(index + 1, index + 3);
  if (!isMember(next)) return undefined;
  if (!further || !isCall(further)) return tests[index + 1];
  // `?.()` has to see for itself whether there is a method.
  return further.optional ? undefined : tests[index + 2];
}

const isTested = (rewriter: Rewriter, member: Member): boolean =>
  !member.optional && mayBeRepaired(rewriter, member) && needsTest(rewriter, innerOf(member));

/** Whether anything may stand in for a member's object. */
export const mayBeRepaired = (rewriter: Rewriter, member: Member): boolean =>
  member.property.type !== "PrivateName" &&
  member.object.type !== "Super" &&
  !rewriter.shapes.keeps(member) &&
  !rewriter.uses.leadsToEffect(member) &&
  !rewriter.endsLoop(member);
