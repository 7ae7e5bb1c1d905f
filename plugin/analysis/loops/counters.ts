// Finds the counter that ends a loop: a number or a list's length that each turn moves towards the end of its test.
import type * as t from "@babel/types";
import { isCall, isMember, literalKey, unwrap } from "../../syntax.js";
import { callsMath, isNumber, numberOf } from "../constants.js";
import { addsToList, methodOf } from "./changes.js";
import type { Change } from "./changes.js";
import { partsOfCondition } from "./conditions.js";
import type { Condition } from "./conditions.js";
import { onlySpreads } from "./growth.js";
import type { Repetition, Survey } from "./repetition.js";
import { isComparison } from "./stand-ins.js";

export interface Counter {
  /** Each turn makes one of these, which moves it the right way or by an amount that the source does not show. */
  readonly steps: Change[];
  /** The changes to either side of the test that are not known to bring the end nearer. */
  readonly doubtful: Change[];
  /** Given if the test is for one value, as `i--` and `i !== n` are, so that the start and the end matter. */
  readonly exact?: "down" | "up from 0";
}

/** A variable, a member or a list, and whether it has to grow (1) or shrink (-1) for the loop to end. */
interface Term {
  readonly node: t.Node;
  readonly way: number;
  readonly isLength: boolean;
}

export function counterIn(
  survey: Survey,
  repetition: Repetition,
  { test, needs, equals }: Condition,
): Counter | undefined {
  if (typeof needs !== "boolean" || equals) return undefined;
  const [left, right] = isComparison(test) ? [test.left, test.right] : [test];
  const operator = isComparison(test) ? test.operator : "!=";
  const isExact = !/[<>]/.test(operator);
  if (isExact && operator.startsWith("!") !== needs) return undefined;
  for (const way of isExact ? [-1, 1] : [operator.startsWith("<") === needs ? 1 : -1]) {
    const terms = [...termsOf(survey, left, way), ...(right ? termsOf(survey, right, -way) : [])];
    const counter = counterOf(survey, repetition, terms, isExact);
    // A step before the first test could take it past its end.
    if (counter?.exact && !repetition.entry.flatMap(partsOfCondition).some((part) => part.test === test))
      return undefined;
    // Without a comparison, as in `rows[i]` or `i--`, only counting down to 0 ends it.
    if (counter || !right) return counter;
  }
  return undefined;
}

function counterOf(
  survey: Survey,
  repetition: Repetition,
  terms: Term[],
  isExact: boolean,
): Counter | undefined {
  const moves = terms.flatMap((term) =>
    repetition.changesOf(term.node).flatMap((change) => {
      // An element, or a member of another object, that only has the same name.
      if (!survey.changes.areSame(change.target, term.node))
        return term.isLength ? [] : [{ change, term, amount: undefined }];
      const amount = term.isLength ? growthBy(survey, change, term.way) : amountOf(survey, change);
      return [{ change, term, amount: amount === undefined ? amount : amount * term.way }];
    }),
  );
  const isStep = ({ amount, term }: (typeof moves)[number]): boolean =>
    amount !== undefined && (isExact && !(term.isLength && term.way < 0) ? amount === 1 : !(amount <= 0));
  const steps = moves.filter(isStep);
  if (!repetition.alwaysMakes(steps.map(({ change }) => change))) return undefined;
  // `list.splice(i--, 1)` takes a step back to stay where it was.
  const staysPut = steps.some(({ change }) => change.method === "splice");
  const doubtful = moves.filter(({ amount }) => !(amount! > 0) && !(staysPut && amount === -1));
  const counter = {
    steps: steps.map(({ change }) => change),
    doubtful: doubtful.map(({ change }) => change),
  };
  // A length cannot pass 0.
  if (!isExact || steps.every(({ term }) => term.isLength && term.way < 0)) return counter;
  if (steps.every(({ term }) => term.way < 0)) return { ...counter, exact: "down" };
  const startsAtZero = ({ term }: (typeof moves)[number]): boolean => {
    const [start] = survey.facts.variableOf(term.node)?.values ?? [];
    return !!start && isNumber(start, 0);
  };
  return steps.every(startsAtZero) ? { ...counter, exact: "up from 0" } : undefined;
}

function termsOf(survey: Survey, expression: t.Node, way: number): Term[] {
  const node = unwrap(expression);
  const of = (part: t.Node, sign = 1): Term[] => termsOf(survey, part, sign * way);
  if (node.type === "UpdateExpression") return of(node.argument);
  if (node.type === "AssignmentExpression") return of(node.left);
  if (node.type === "BinaryExpression" && /^[-+*/]$/.test(node.operator))
    return [...of(node.left), ...of(node.right, /[-/]/.test(node.operator) ? -1 : 1)];
  if (isCall(node)) return callsMath(survey.facts, node) ? node.arguments.flatMap((part) => of(part)) : [];
  if (!isMember(node)) return node.type === "Identifier" ? [{ node, way, isLength: false }] : [];
  const own = { node, way, isLength: false };
  return /^(length|size)$/.test(literalKey(node) ?? "")
    ? [own, { node: node.object, way, isLength: true }]
    : [own];
}

/** What a change adds to a number. NaN if the source does not show how much, and undefined if it is no addition. */
export function amountOf({ facts, changes }: Survey, { target, value }: Change): number | undefined {
  const node = unwrap(value);
  if (node.type === "UpdateExpression") {
    return changes.areSame(node.argument, target) ? (node.operator === "++" ? 1 : -1) : undefined;
  }
  if (node.type !== "AssignmentExpression" && node.type !== "BinaryExpression") return undefined;
  if (!/^[-+]=?$/.test(node.operator)) return undefined;
  const sign = node.operator.startsWith("+") ? 1 : -1;
  if (changes.areSame(node.left, target)) return sign * (numberOf(facts, node.right) ?? NaN);
  return sign > 0 && changes.areSame(node.right, target) ? (numberOf(facts, node.left) ?? NaN) : undefined;
}

/** The same for a length, though only the sign of the amount is sure. */
function growthBy(survey: Survey, change: Change, way: number): number | undefined {
  const { target, value, method } = change;
  const node = unwrap(value);
  if (node.type === "AssignmentExpression" && node.operator === "+=")
    return node.right.type === "StringLiteral" ? node.right.value.length : NaN;
  if (!isCall(node)) return undefined;
  const [first, second] = node.arguments.map((argument) => numberOf(survey.facts, argument) ?? NaN);
  if (addsToList(change)) return way > 0 && onlySpreads(node) ? NaN : 1;
  if (method === "splice" && node.arguments.length > 1)
    return node.arguments.length > 2 ? undefined : -Math.sign(second);
  if (method) return -1;
  const cuts =
    /^(slice|substr(ing)?)$/.test(methodOf(node)) &&
    survey.changes.areSame((unwrap(node.callee) as t.MemberExpression).object, target);
  return cuts ? (first > 0 || second < 0 ? -1 : NaN) : undefined;
}
