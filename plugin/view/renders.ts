// Says when a function's code is soft, and makes the run of one that returns JSX a render.
//
//   function Card() { BODY }  →  function Card() { var _outer = _beginRender(); try { BODY } finally { _endRender(_outer); } }
import type * as t from "@babel/types";
import type { ViewRegion } from "../rewrite/region.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { keepFunctionsHoisted } from "../rewrite/wrapper.js";
import { isJsx, isLink, unwrap } from "../syntax.js";
import { annotatedResultOf, withResultOutside } from "./annotated.js";
import { addHoleSite } from "./holes.js";
import { atSite } from "./sites.js";
import { canBeDeferred, someEvaluated } from "./syntax.js";

const RENDER = `var _outer = $beginRender(ARGUMENTS); try { BODY; } finally { $endRender(_outer); }`;

const PAUSE = `const _paused = $pauseRender(); try { BODY; } finally { $endRender(_paused); }`;

export interface ViewFunction {
  readonly region: ViewRegion;
  readonly caught?: boolean;
  /** Given the function's rewritten statements. Undefined if its run is no render. */
  readonly wrap?: (body: t.Statement[]) => t.Statement[];
}

const runsCode = (node: t.Node): boolean =>
  isLink(node) || /^(New|TaggedTemplate)Expression$|^ObjectPattern$|^ForOf|Spread/.test(node.type);

/** Call it before the function is rewritten. */
export function planFunction(rewriter: Rewriter, node: t.Function, hasDirective: boolean): ViewFunction {
  const { t, views, region } = rewriter;
  const sort = views.enter(node, hasDirective);
  const outer = region.view;
  const isCallback = views.functions.isCallback(node);
  // What it throws goes to the `catch` around it.
  if (region.caught && isCallback && !hasDirective) return { region: { rendering: "never" }, caught: true };
  if (sort === "plain") return { region: { rendering: "never" } };
  if (sort === "callback" && outer && (outer.isInHole || outer.rendering === "never"))
    return { region: outer };
  if (sort === "callback" || sort === "helper") return { region: { rendering: "maybe" } };

  // Its own sites are soft in any case. The render is for the code that it calls, getters included.
  const isRowOfHole = !!outer?.catcher && isCallback;
  if (
    sort === "render" &&
    ((isRowOfHole && isJsx(unwrap(node.body))) || !someEvaluated(t, node.body, runsCode, true))
  )
    return { region: { rendering: "always" } };
  if (sort === "render" && isRowOfHole && outer.isText && canBeDeferred(t, node.body))
    return planRow(rewriter, node);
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

/** The statements that make a row of a list are a hole, so that what they throw does not blank the other rows. */
function planRow(rewriter: Rewriter, node: t.Function): ViewFunction {
  const { t } = rewriter;
  const site = addHoleSite(rewriter, node, "text", {});
  const wrap = (body: t.Statement[]): t.Statement[] => [
    t.returnStatement(
      atSite(rewriter, "hole", t.arrowFunctionExpression([], t.blockStatement(body)), site, node),
    ),
  ];
  return { region: { rendering: "always", catcher: node }, wrap };
}

/**
 * All that a `try` with a `catch` runs is plain, so that the author's error panel shows when it did.
 * Call it before the block is rewritten, and what it returns afterwards.
 */
export function planPause(rewriter: Rewriter, { block, handler }: t.TryStatement): (() => void) | undefined {
  const { t, region } = rewriter;
  const yields = someEvaluated(t, block, ({ type }) => type === "YieldExpression", true);
  if (!handler || region.view!.rendering === "never" || yields || !someEvaluated(t, block, runsCode, true))
    return undefined;
  return () => void (block.body = rewriter.expand(PAUSE, { BODY: block.body }));
}
