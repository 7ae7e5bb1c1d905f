// Finds the operations whose NaN or infinity the author has provided for: from each piece of code that provides
// for one, it walks back through the code that carries a value there.
import type * as t from "@babel/types";
import { isCall, unwrap } from "../../syntax.js";
import { globalNameOf } from "../constants.js";
import type { Facts } from "../facts.js";
import type { Outline } from "../outline.js";
import { passBack } from "./carriers.js";
import { findProvided } from "./providers.js";
import { EXPECTS_ALL, EXPECTS_INFINITY, EXPECTS_OVERFLOW } from "./results.js";
import type { Expect } from "./results.js";
import { isSpelling } from "./spellings.js";

/** For each operation and call, which of its results are expected. Most have no entry. */
export function findExpectations(facts: Facts, outline: Outline): ReadonlyMap<t.Node, number> {
  const reached = new Map<t.Node, number>();
  // Not recursive, since generated code may compute one value in thousands of steps.
  const pending: t.Node[] = [];
  const expect: Expect = (expression, results) => {
    const node = unwrap(expression);
    const known = reached.get(node) ?? 0;
    if ((known | results) === known) return;
    reached.set(node, known | results);
    pending.push(node);
  };
  for (const node of outline.nodes) findProvided(outline.types, facts, node, expect);
  for (let node; (node = pending.pop());) passBack(facts, node, reached.get(node)!, expect);

  for (const [node, results] of reached) {
    const overflows = results & EXPECTS_OVERFLOW && canOverflow(facts, node);
    reached.set(node, (results & EXPECTS_ALL) | (overflows ? EXPECTS_INFINITY : 0));
  }
  for (const node of outline.nodes) if (isSpelling(facts, outline, node)) reached.set(node, EXPECTS_ALL);
  return reached;
}

function canOverflow(facts: Facts, node: t.Node): boolean {
  if (isCall(node)) return /^Math\.(exp|expm1|pow|cosh|sinh)$/.test(globalNameOf(facts, node.callee) ?? "");
  return "operator" in node && node.operator.startsWith("**");
}
