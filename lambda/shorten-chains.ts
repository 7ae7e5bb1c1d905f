// The writer walks with Babel's own traversal, which overflows the stack on a sum of several hundred terms. So each
// stretch of a long chain that has no repair becomes one operation, whose right operand lists the stretch's terms.
// The text is never printed from this tree, and every node that is written keeps its place and its neighbours.
import * as t from "@babel/types";
import type { Place, RepairRecord } from "../runtime/tooling/records.js";
import { forEachChild, leftChainOf, operandsOf, placeOf } from "../plugin/source.js";

const LONGEST_CHAIN = 100;

/** Changes the tree, and with it the `nth` of the records' places. */
export function shortenChains(root: t.Node, records: readonly RepairRecord[], body: string): void {
  const places = records.flatMap(({ place, atoms }) => [place, ...atoms.map((atom) => atom.place)]);
  const visit = (node: t.Node): void => {
    const chain = leftChainOf(node);
    if (chain.length === 0) return forEachChild(t, node, visit);
    operandsOf(chain).forEach(visit);
    if (chain.length > LONGEST_CHAIN) shorten(chain, places, body);
  };
  visit(root);
}

function shorten(chain: readonly t.BinaryExpression[], places: readonly Place[], body: string): void {
  const { line, column, nth: firstNth } = placeOf(chain[0], "operation", body);
  const own = places.filter(
    (place) => place.type === "operation" && place.line === line && place.column === column,
  );
  const ownByIndex = chain.map((_, index) => own.filter(({ nth }) => nth === firstNth + index));
  const isWritten = chain.map(
    ({ right }, index) =>
      index === 0 || ownByIndex[index].length > 0 || places.some((place) => holds(right, place)),
  );

  let left = chain[0].left;
  let terms: t.Expression[] = [];
  let kept = 0;
  chain.forEach((node, index) => {
    terms.push(node.right);
    if (!isWritten[index] && isWritten[index + 1] === false) return;
    if (terms.length > 1)
      node.right = { ...t.arrayExpression(terms), start: terms[0].start, end: node.end, loc: node.right.loc };
    node.left = left;
    left = node;
    terms = [];
    for (const place of ownByIndex[index]) place.nth = firstNth + kept;
    kept++;
  });
}

/** A place's column counts from 1, and a node's from 0. */
function holds({ loc }: t.Node, { line, column }: Place): boolean {
  const { start, end } = loc!;
  return (line - start.line || column - start.column) >= 0 && (line - end.line || column - end.column) <= 0;
}
