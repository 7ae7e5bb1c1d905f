import type * as t from "@babel/types";
import { locate } from "../rewrite/rewriter.js";
import type { HelperName, Rewriter } from "../rewrite/rewriter.js";

/**
 * `_helper(value, _views, site)`, the one shape of a site in view code. It needs no temporary and no branch, and so
 * adds the least to a bundle. Engines inline the helper, whose test is short.
 */
export function atSite(
  rewriter: Rewriter,
  helper: HelperName,
  value: t.Node,
  site: number,
  at: t.Node,
): t.Expression {
  const call = rewriter.helper(helper, [value as t.Expression, ...rewriter.address(site)]);
  locate(call.callee, at);
  return call;
}
