// Says when a function's code is soft, and makes the run of one that returns JSX a render.
//
//   function Card() { BODY }  →  function Card() { var _outer = _beginRender(); try { BODY } finally { _endRender(_outer); } }
import type * as t from "@babel/types";
import type { ViewRegion } from "../rewrite/region.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { keepFunctionsHoisted } from "../rewrite/wrapper.js";
import { isJsx, isLink, unwrap } from "../syntax.js";
import { annotatedResultOf, withResultOutside } from "./annotated.js";
import { someEvaluated } from "./syntax.js";

const RENDER = `var _outer = $beginRender(ARGUMENTS); try { BODY; } finally { $endRender(_outer); }`;

export interface ViewFunction {
  readonly region: ViewRegion;
  /** Given the function's rewritten statements. Undefined if its run is no render. */
  readonly wrap?: (body: t.Statement[]) => t.Statement[];
}

/** Call it before the function is rewritten. */
export function planFunction(rewriter: Rewriter, node: t.Function, hasDirective: boolean): ViewFunction {
  const { t, views, region } = rewriter;
  const sort = views.enter(node, hasDirective);
  const outer = region.view;
  if (sort === "plain") return { region: { rendering: "never" } };
  if (sort === "callback" && outer && ((outer.isInHole && !region.caught) || outer.rendering === "never"))
    return { region: outer };
  if (sort === "callback" || sort === "helper") return { region: { rendering: "maybe" } };

  // Its own sites are soft in any case. The render is for the code that it calls, getters included.
  const isRowOfHole = outer?.catcher && views.functions.isCallback(node) && isJsx(unwrap(node.body));
  const runsCode = (part: t.Node): boolean =>
    isLink(part) || /^(New|TaggedTemplate)Expression$|^ObjectPattern$|^ForOf|Spread/.test(part.type);
  if (sort === "render" && (isRowOfHole || !someEvaluated(t, node.body, runsCode, true)))
    return { region: { rendering: "always" } };
  const render = (body: t.Statement[]): t.Statement[] =>
    rewriter.expand(RENDER, { ARGUMENTS: sort === "text" ? [t.booleanLiteral(true)] : [], BODY: body });
  const annotated = annotatedResultOf(rewriter, node);
  if (annotated) {
    // For the test of a `?:`, and a branch that is no JSX.
    if (!isJsx(unwrap(annotated))) views.addHole(annotated, "attribute");
    return {
      region: { rendering: "always", runsEachHole: true },
      wrap: (body) => withResultOutside(body, render),
    };
  }
  const wrap = (body: t.Statement[]): t.Statement[] =>
    render(keepFunctionsHoisted(rewriter, body, rewriter.facts.bodyScopeOf(node)));
  return { region: { rendering: "always" }, wrap };
}
