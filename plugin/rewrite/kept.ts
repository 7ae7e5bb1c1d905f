// Asks the table of shapes about code that is yet to be rewritten.
import type * as t from "@babel/types";
import { unwrap } from "../syntax.js";
import type { Rewriter } from "./rewriter.js";

/** Lets `rewriter.shapes` answer for each step of a chain or tagged template that is yet to be rewritten. */
export function surveyChain({ shapes, facts, region, contexts }: Rewriter, chain: t.Node): void {
  shapes.add(chain, { facts, contexts, isGuarded: region.mode === "rerun" && region.frame !== undefined });
}

/** Whether a chain must stay the whole value of its field. Only its operands can then need temporaries. */
export function isKeptInitialiser(rewriter: Rewriter, node: t.Node): boolean {
  surveyChain(rewriter, node);
  return rewriter.shapes.keepsDeclaration(unwrap(node)) && rewriter.shapes.keepsAll(node);
}

/** Whether a tool compiles a declarator together with its value, as in `const { a = 1 } = defineProps()`. */
export function isKeptDeclarator(rewriter: Rewriter, node: t.Node): boolean {
  if (node.type !== "VariableDeclarator" || !node.init) return false;
  surveyChain(rewriter, node.init);
  return rewriter.shapes.keepsDeclaration(unwrap(node.init));
}
