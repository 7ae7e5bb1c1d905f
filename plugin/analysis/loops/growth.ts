// A loop over a list ends with it, unless it adds to that list for ever.
import type * as t from "@babel/types";
import { isCall, isMember, unwrap } from "../../syntax.js";
import type { Call } from "../../syntax.js";
import { addsToList } from "./changes.js";
import type { Change } from "./changes.js";
import { partsOfCondition } from "./conditions.js";
import type { Condition } from "./conditions.js";
import type { Repetition, Survey } from "./repetition.js";
import { includes, operandsOf } from "./stand-ins.js";

/**
 * The conditions under which a loop adds to these lists, if a missing value adds nothing, as in
 * `queue.push(...node.children)` and `if (node.left) queue.push(node.left)`. Otherwise undefined.
 */
export function limitsOfGrowth(
  survey: Survey,
  repetition: Repetition,
  lists: t.Node[],
): Condition[] | undefined {
  const additions = lists.flatMap((list) =>
    repetition
      .changesOf(list)
      .filter((change) => addsToList(change) && survey.changes.areSame(change.target, list)),
  );
  const isLimited = (change: Change): boolean =>
    onlySpreads(change.at) ||
    repetition
      .conditionsOf(change)
      .flatMap(partsOfCondition)
      .some((part) => isOverData(part) || asksForItem(survey, part, change.at as Call));
  if (!additions.every(isLimited)) return undefined;
  return additions
    .flatMap((change) => repetition.conditionsOf(change))
    .filter(({ needs }) => needs !== "items");
}

/** Whether a condition reads what a call adds, and fails if that is missing. */
function asksForItem({ facts, outline, changes }: Survey, condition: Condition, call: Call): boolean {
  const added = call.arguments.flatMap((argument) => outline.nodesIn(argument));
  const isAdded = (node: t.Node): boolean => added.some((part) => changes.areSame(part, node));
  return operandsOf(facts, condition).some(
    ([operand, harmless]) => includes(harmless, undefined) && outline.nodesIn(operand).some(isAdded),
  );
}

export const onlySpreads = (call: t.Node): boolean =>
  isCall(call) && call.arguments.every(({ type }) => type === "SpreadElement");

/** Whether a condition is the walk of a list that is empty where the data is missing, as no literal list is. */
function isOverData({ test, needs }: Condition): boolean {
  return needs === "items" && unwrap(isMember(test) ? test.object : test).type !== "ArrayExpression";
}
