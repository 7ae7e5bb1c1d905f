//   a + b + … + y + z  →  (_t0 = a + b + …, _t0 = _t0 + … + y, _t0 + z)
//
// A flat sum is a tree as deep as it is long. This rewrites it in a loop, and into pieces that can be printed.
import type * as t from "@babel/types";
import { buildOperation, planOperation } from "../rewrite/arithmetic.js";
import { sequence, splitSteps } from "../rewrite/build.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { assign, temporary } from "../rewrite/temporaries.js";
import { leftChainOf } from "../syntax.js";
import type { BinaryOperator } from "../syntax.js";

const LONGEST_PIECE = 50;

/** Undefined for a short chain. */
export function rewriteLongChain(rewriter: Rewriter, top: t.BinaryExpression): t.Expression | undefined {
  const { t, facts, region } = rewriter;
  const chain = leftChainOf(top);
  if (chain.length <= LONGEST_PIECE || !region.mode || !region.temporaries) return undefined;
  if (region.wide && rewriter.uses.useOf(top)) return undefined;
  // What is known of each operation follows from the one inside it, and is remembered.
  for (const node of chain) facts.knowledgeOf(node);
  const operations = chain.map((node) => planOperation(rewriter, node, node.operator as BinaryOperator));

  const steps: t.Expression[] = [];
  let value = rewriter.visit(chain[0].left);
  chain.forEach((node, index) => {
    const operation = operations[index];
    if (operation) {
      const [own, rest] = splitSteps(buildOperation(rewriter, operation, value));
      steps.push(...own);
      value = rest;
      return;
    }
    if (index % LONGEST_PIECE === LONGEST_PIECE - 1) {
      steps.push(assign(rewriter, temporary(rewriter), value));
      value = temporary(rewriter);
    }
    value = t.binaryExpression(node.operator, value, rewriter.visit(node.right));
  });
  return sequence(t, steps, value);
}
