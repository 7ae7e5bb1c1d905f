// A loop over a missing list would leave its total at 0, a false figure. So the total becomes NaN, as that of `reduce` does.
//
//   for (x of xs) sum += x;  →  { const _before = _standIns(); for (x of …) sum += x; if (_standIns() !== _before) sum = NaN; }
import type * as t from "@babel/types";
import type { Variable } from "../analysis/scope.js";
import { testsValues } from "../rewrite/missing-values.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { someNode, unwrap } from "../syntax.js";
import { someEvaluated, walksAList } from "./syntax.js";

const TALLY = `{ const _before = $standIns(); LOOP; if ($standIns() !== _before) SPOIL; }`;

/** Call it before a statement is rewritten, and what it returns afterwards. Undefined if it adds nothing up. */
export function planTally(
  rewriter: Rewriter,
  statement: t.Node,
): ((rewritten: t.Node) => t.Node) | undefined {
  const { t } = rewriter;
  const isLoop =
    t.isLoop(statement) ||
    (statement.type === "ExpressionStatement" && walksAList(unwrap(statement.expression)));
  if (
    !isLoop ||
    !testsValues(rewriter) ||
    someEvaluated(t, statement, ({ type }) => type === "YieldExpression")
  )
    return undefined;
  // A label has to stay directly on its loop.
  if (someNode(t, statement, (node) => node.type === "ContinueStatement" && !!node.label)) return undefined;
  const totals = totalsOf(rewriter, statement);
  if (totals.length === 0) return undefined;
  const notANumber: t.Expression = t.binaryExpression("/", t.numericLiteral(0), t.numericLiteral(0));
  const spoil = totals.reduce<t.Expression>(
    (value, { name }) => t.assignmentExpression("=", t.identifier(name), value),
    notANumber,
  );
  return (loop) => rewriter.expand(TALLY, { LOOP: loop, SPOIL: spoil })[0];
}

/** The variables that start as a number before the loop, and that it changes without running by them. */
function totalsOf({ t, facts, views }: Rewriter, loop: t.Node): Variable[] {
  const totals = new Set<Variable>();
  t.traverseFast(loop, (node) => {
    const target =
      node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" && node.argument;
    const variable = target && facts.variableOf(target);
    if (!variable || variable.scope.owner.type === "Program" || views.ownChecks.testedForZero.has(variable))
      return;
    const [first] = variable.values;
    if (first?.type === "NumericLiteral" && first.end! <= loop.start!) totals.add(variable);
  });
  if ("test" in loop && loop.test)
    t.traverseFast(loop.test, (node) => void totals.delete(facts.variableOf(node)!));
  return [...totals];
}
