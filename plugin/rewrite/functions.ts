// Decides each function's mode, and gives it its temporaries and, under the Global engine, its wrapper.
import type * as t from "@babel/types";
import type { Mode } from "../../runtime/tooling/table.js";
import { takeDirective, warnOfNearDirectives } from "../directives.js";
import { moveOf } from "../shapes/table.js";
import { planFunction } from "../view/renders.js";
import type { ViewFunction } from "../view/renders.js";
import { visitChild } from "./children.js";
import { modeWhenLifted } from "./exemptions.js";
import { rewriteParameters } from "./parameters.js";
import { locate } from "./rewriter.js";
import type { Frame, Region } from "./region.js";
import type { Rewriter } from "./rewriter.js";
import { declareTemporaries } from "./temporaries.js";
import { isAfterCall, wrapBody } from "./wrapper.js";

export function rewriteFunction(rewriter: Rewriter, node: t.Function): t.Function {
  // These are evaluated where the function is defined.
  visitChild(rewriter, node, "decorators");
  visitChild(rewriter, node, "key");
  const outerName = rewriter.functionName;
  rewriter.functionName = rewriter.facts.nameOf(node) ?? outerName;
  rewriteInItsMode(rewriter, node);
  rewriter.functionName = outerName;
  return node;
}

function rewriteInItsMode(rewriter: Rewriter, node: t.Function): void {
  const { fail } = rewriter.environment;
  const { file, region: outer } = rewriter;
  const block = node.body.type === "BlockStatement" ? node.body : undefined;
  if (file && block) warnOfNearDirectives(block, file.name);
  const marking = block && takeDirective(block, fail);
  if (marking?.mode === "off") return;
  const cannotRerun = node.generator || (node.type === "ClassMethod" && node.kind === "constructor");
  if (marking?.mode === "rerun" && cannotRerun) {
    const kind = node.generator ? "generator" : "constructor";
    fail(
      marking.node,
      `A ${kind} cannot run again, so it cannot take "use robust rerun". Write "use robust".`,
    );
  }

  const move = (file && block && moveOf(block)) ?? rewriter.shapes.moveOf(node);
  // None of our helpers go with it.
  if (move === "sent" && !marking) {
    rewriteParts(rewriter, node, { mode: undefined, temporaries: undefined, inWith: outer.inWith });
    return;
  }

  const ownMode = marking?.mode ?? (move === "lifted" ? modeWhenLifted(outer) : outer.outermost);
  if ((ownMode ?? outer.mode) === "view") return rewriteInViewMode(rewriter, node, !!marking);
  if (!ownMode) {
    rewriteParts(rewriter, node, {
      mode: outer.mode,
      wide: outer.wide,
      temporaries: undefined,
      frame: outer.frame,
      inWith: outer.inWith,
    });
    return;
  }
  const mode = ownMode === "rerun" && cannotRerun ? "global" : ownMode;
  const frame = isGlobal(mode) ? { hosted: false, isUsed: false, isCaptured: false } : undefined;
  rewriteMarked(rewriter, node, mode, frame, marking ? marking.wide : outer.wide);
}

/** Rewrites a function that starts a mode of its own. */
export function rewriteMarked(
  rewriter: Rewriter,
  node: t.Function,
  mode: Mode,
  frame: Frame | undefined,
  asksForWide = false,
): void {
  const wide = rewriter.widens(node, asksForWide);
  const region = { mode, wide, temporaries: undefined, inWith: rewriter.region.inWith };
  if (mode === "rerun") {
    blockOf(rewriter, node);
    frame!.root = rewriter.within(region, () => rewriter.addSite(node, "function", "function"));
  }
  rewriteParts(rewriter, node, region, frame);
}

function rewriteInViewMode(rewriter: Rewriter, node: t.Function, hasDirective: boolean): void {
  const { view, inWith } = rewriter.region;
  rewriter.widens(node, true);
  if (!view) rewriter.views.add(node);
  const { region, caught, wrap } = planFunction(rewriter, node, hasDirective);
  rewriteParts(
    rewriter,
    node,
    { mode: "view", wide: true, view: region, caught, temporaries: undefined, inWith },
    undefined,
    wrap,
  );
}

const isGlobal = (mode: Mode): boolean => mode === "global" || mode === "rerun";

function rewriteParts(
  rewriter: Rewriter,
  node: t.Function,
  region: Region,
  ownFrame?: Frame,
  wrap?: ViewFunction["wrap"],
): void {
  const temporaries = { held: 0, count: 0 };
  const movedParameters = rewriter.within(region, () => rewriteParameters(rewriter, node, temporaries));
  const body = ownFrame
    ? { ...region, temporaries, frame: ownFrame, isOwnBody: true }
    : { ...region, temporaries };
  rewriter.within(isAfterCall(body, node.body) ? { ...body, frame: undefined } : body, () =>
    visitChild(rewriter, node, "body"),
  );
  if (ownFrame?.isUsed && !ownFrame.hosted) wrapBody(rewriter, node, blockOf(rewriter, node), ownFrame);
  const declarations = declareTemporaries(rewriter, temporaries);
  if (!wrap && declarations.length + movedParameters.length === 0) return;
  const block = blockOf(rewriter, node);
  const statements = [...movedParameters, ...block.body];
  block.body = [...declarations, ...(wrap?.(statements) ?? statements)];
}

/** A function's body, turned into a block if it was an expression. */
function blockOf({ t }: Rewriter, node: t.Function): t.BlockStatement {
  if (node.body.type === "BlockStatement") return node.body;
  const block = t.blockStatement([locate(t.returnStatement(node.body), node.body)]);
  node.body = locate(block, node.body);
  if (node.type === "ArrowFunctionExpression") node.expression = false;
  return block;
}
