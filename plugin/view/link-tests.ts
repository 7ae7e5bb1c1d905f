// Which links of a chain view code tests, and with which helper.
import type * as t from "@babel/types";
import { INTL_FORMATTER } from "../../runtime/tooling/methods.js";
import { STRING } from "../analysis/facts.js";
import { isSurelyList, receiverOf } from "../analysis/receivers.js";
import type { Receiver } from "../analysis/receivers.js";
import { mayBeRepaired, needsTest, testsValues } from "../rewrite/missing-values.js";
import type { HelperName, Rewriter } from "../rewrite/rewriter.js";
import { calledMember, isCall, isMember, literalKey } from "../syntax.js";
import type { Call, Link, Member } from "../syntax.js";
import { calleeName, isCount } from "./syntax.js";

/** The test of a member's object. */
export interface LinkTest {
  readonly site: number;
  /** Undefined where the link before gives the right type. The site is then only for that link to hand a guess to. */
  readonly helper: HelperName | undefined;
}

const HELPERS: Record<Receiver, HelperName> = {
  list: "asList",
  text: "asText",
  number: "asNumber",
  date: "asDate",
  any: "read",
};

const GIVES_A_LIST = /^(filter|map|flat(Map)?|sort|toSorted|reverse|toReversed|split)$/;
const GIVES_TEXT =
  /^(trim\w*|to(Locale)?(Lower|Upper)Case|replace(All)?|pad(Start|End)|charAt|substr(ing)?|join|toFixed|toISOString)$/;

/** By the index of each member. Call it before any of the links is rewritten. */
export function addLinkTests(rewriter: Rewriter, links: readonly Link[]): (LinkTest | undefined)[] {
  if (!testsValues(rewriter)) return [];
  const helpers = links.map((link, index) => {
    if (!isMember(link) || !mayBeRepaired(rewriter, link)) return undefined;
    const next = links[index + 1];
    if (next && isCall(next) && !next.optional) return helperForCall(rewriter, next, link);
    return helperForRead(rewriter, link);
  });
  dropTestsBeforeUnknownCalls(links, helpers);
  // A test after `?.` needs that to be taken apart, which would cost `o.m?.()` its receiver.
  const optionalCall = links.findIndex((link) => isCall(link) && link.optional);

  const tests = helpers.map((helper, index): LinkTest | undefined => {
    const [link, next] = [links[index] as Member, links[index + 1]];
    if (!helper || (optionalCall >= 0 && index > optionalCall && !link.optional)) return undefined;
    const site =
      next && isCall(next) && !next.optional
        ? rewriter.addSite(next, "call", link.optional ? "optional call" : "call")
        : rewriter.addSite(link, "read", literalKey(link) === undefined ? "computed read" : "read");
    const isSure =
      helpers[index - 2] &&
      optionalCall < 0 &&
      !link.optional &&
      givesWhatIsWanted(links[index - 1], helper, link);
    return { site, helper: isSure ? undefined : helper };
  });
  tests.forEach((test, index) => {
    if (!test) return;
    const end = rewriter.viewSites[test.site].form.endsWith("call") ? index + 1 : index;
    const next =
      end === links.length - 1
        ? rewriter.nextSites.get(links[end])
        : !links[end + 1].optional && tests[end + 1]?.site;
    if (typeof next === "number") rewriter.viewSites[test.site].next = next;
  });
  return tests;
}

function helperForRead(rewriter: Rewriter, member: Member): HelperName | undefined {
  if (member.optional) return undefined;
  // The count of a list that stands in for a missing one is a guess too.
  if (isCount(member)) return rewriter.facts.knowledgeOf(member.object) === STRING ? undefined : "asText";
  return needsTest(rewriter, member.object) ? "read" : undefined;
}

function helperForCall(rewriter: Rewriter, call: Call, member: Member): HelperName | undefined {
  const method = literalKey(member) ?? "";
  const receiver = INTL_FORMATTER.test(method) ? "number" : receiverOf(method);
  if (rewriter.views.ownChecks.testedForGarbage.has(call)) return undefined;
  if (!receiver || rewriter.shapes.keeps(call) || rewriter.uses.isForEffect(call)) return undefined;
  if (receiver === "any") return member.optional || !needsTest(rewriter, member.object) ? undefined : "read";
  // An empty list of any origin may have been made from a missing one.
  return hasType(rewriter, member.object, receiver) && !/^reduce/.test(method)
    ? undefined
    : HELPERS[receiver];
}

function hasType({ facts }: Rewriter, value: t.Node, receiver: Receiver): boolean {
  if (receiver === "text" && facts.knowledgeOf(value) === STRING) return true;
  return (receiver === "list" || receiver === "text") && isSurelyList(facts, value);
}

function givesWhatIsWanted(previous: Link, helper: HelperName, member: Member): boolean {
  const method = calledMember(previous) ? calleeName(previous) : "";
  if (GIVES_A_LIST.test(method)) return helper === "asList" || isCount(member);
  return GIVES_TEXT.test(method) && helper === "asText";
}

/** `a.b.save()` throws whether `a` or `a.b` is missing, and the first of them makes the better error. */
function dropTestsBeforeUnknownCalls(links: readonly Link[], helpers: (HelperName | undefined)[]): void {
  links.forEach((link, index) => {
    if (!isCall(link) || link.optional || helpers[index - 1] || receiverOf(calleeName(link))) return;
    for (let before = index - 1; before >= 0 && isMember(links[before]) && !links[before].optional; before--)
      helpers[before] = undefined;
  });
}
