// In view code a chain keeps its links, and each object that may be missing or of the wrong type goes through a helper.
//
//   a.b.toFixed(1)  →  _asNumber(_read(a, _views, 0).b, _views, 1).toFixed(1)
//   a?.b.c          →  a === null || a === void 0 ? void 0 : _read(a.b, _views, 0).c
import type * as t from "@babel/types";
import { anyOf, isUndefined, replacing, undefinedValue } from "../rewrite/build.js";
import { linksOf, rewriteParts, rewriteReference, setInner } from "../rewrite/chains.js";
import { surveyChain } from "../rewrite/kept.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { reused } from "../rewrite/temporaries.js";
import { innerOf, isCall, isMember } from "../syntax.js";
import type { Link } from "../syntax.js";
import { planCall } from "./calls.js";
import { planGetters } from "./getters.js";
import { addLinkTests } from "./link-tests.js";
import { atSite } from "./sites.js";

export function rewriteViewChain(rewriter: Rewriter, top: Link): t.Expression {
  const { t } = rewriter;
  const links = linksOf(rewriter, top);
  const getters = links.map((link) =>
    link.type === "CallExpression" ? planGetters(rewriter, link) : undefined,
  );
  surveyChain(rewriter, top);
  const tests = addLinkTests(rewriter, links);
  const wrappers = links.map((link) =>
    link.type === "CallExpression" || (link === top && isCall(link) && rewriter.views.plainCalls.has(link))
      ? planCall(rewriter, link)
      : undefined,
  );
  // A helper would take the `undefined` of a `?.` that cut the chain short for a missing value.
  const lastPlainTest = links.findLastIndex((link, index) => tests[index]?.helper && !link.optional);
  const stops: t.Expression[] = [];
  const first = innerOf(links[0]);
  let value = isCall(links[0]) ? rewriteReference(rewriter, first) : rewriter.visit(first);
  let isInOptionalChain = false;

  links.forEach((link, index) => {
    // Unchanged, the inner link stays in its parentheses and types.
    let inner = value === links[index - 1] ? (innerOf(link) as t.Expression) : value;
    if (link.optional && index < lastPlainTest) {
      const held = reused(rewriter, inner);
      stops.push(t.binaryExpression("===", held.first, t.nullLiteral()), isUndefined(t, held.again()));
      inner = held.again();
      link.optional = false;
    }
    const { site, helper } = tests[index] ?? {};
    if (helper) inner = atSite(rewriter, helper, inner, site!, isMember(link) ? link.property : link);
    isInOptionalChain = !!link.optional || (isInOptionalChain && !helper);
    if (!isInOptionalChain) link.type = isCall(link) ? "CallExpression" : "MemberExpression";
    setInner(link, inner);
    rewriteParts(rewriter, link);
    getters[index]?.();
    value = wrappers[index]?.() ?? link;
  });
  return stops.length === 0
    ? value
    : replacing(top, t.conditionalExpression(anyOf(t, stops), undefinedValue(t), value));
}
