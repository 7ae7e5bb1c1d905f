// Finds the nodes whose repair could keep a loop, or a recursion, from ending. There are three kinds of loop:
//
//   counted  for (i = 0; i < n; i += size)       only what its steps are made of
//   walk     while (node) node = node.next       only what its test and its steps depend on
//   open     while (node.type !== "root") …      what any exit depends on, and each use of a cursor
//
// In none is a missing value marked if its stand-in speaks for the end, as the 0 of `queue.length > 0` does.
import type * as t from "@babel/types";
import { calledMember, isCall, isFunction, isLink, unwrap } from "../../syntax.js";
import type { Facts } from "../facts.js";
import type { Outline } from "../outline.js";
import { ADDS, Changes } from "./changes.js";
import type { Change } from "./changes.js";
import { Conditions, isLoop, partsOfCondition } from "./conditions.js";
import type { Condition } from "./conditions.js";
import { amountOf, counterIn, isSpread } from "./counters.js";
import { Cursors } from "./cursors.js";
import { Loop, Recursion } from "./repetitions.js";
import type { Survey } from "./repetitions.js";
import { ANY_STAND_IN, Slice } from "./slice.js";
import { includes, isComparison, operandsOf } from "./stand-ins.js";

export function findLoopEnders(facts: Facts, outline: Outline): ReadonlySet<t.Node> {
  const survey = {
    facts,
    outline,
    changes: new Changes(facts, outline),
    conditions: new Conditions(outline),
  };
  const marked = new Set<t.Node>();
  for (const node of outline.nodes) {
    if (isLoop(node)) new Ending(survey, new Loop(survey, node), marked).keep();
    if (!isFunction(node)) continue;
    // A call in a loop or a callback is made for each item of a list, or later.
    const repeatsItself = (outer: t.Node): boolean =>
      isFunction(outer) || (isLoop(outer) && !("right" in outer && outer.right.type === "ArrayExpression"));
    for (const call of survey.changes.callsOf(node))
      if (outline.around(call, repeatsItself) === node)
        new Ending(survey, new Recursion(survey, node, call), marked).keep();
  }
  return marked;
}

/** How one loop ends. */
class Ending {
  private readonly cursors: Cursors;

  constructor(
    private readonly survey: Survey,
    private readonly repetition: Loop | Recursion,
    private readonly marked: Set<t.Node>,
  ) {
    this.cursors = new Cursors(survey, repetition);
  }

  keep(): void {
    const { node, necessary } = this.repetition;
    const tests = necessary.flatMap(partsOfCondition);
    if (node.type === "ForInStatement") return;
    if (node.type === "ForOfStatement" ? this.keepGrowthFinite([node.right]) : this.keepCounted(tests))
      return;
    if (node.type === "ForOfStatement" || !tests.some((test) => this.keepWalk(test))) this.keepOpen();
  }

  private slice(regular?: Change[]): Slice {
    return new Slice(this.survey, this.repetition, this.marked, regular);
  }

  private keepCounted(tests: Condition[]): boolean {
    const counters = tests.flatMap((test) => {
      const counter = counterIn(this.survey, this.repetition, test);
      return counter ? [{ ...counter, test }] : [];
    });
    const [surest] = counters.sort(
      (a, b) => a.doubtful.length - b.doubtful.length || +a.isExact - +b.isExact,
    );
    if (!surest) return false;
    const { steps, doubtful, isExact, test } = surest;
    const additions = doubtful.filter((change) => this.adds(change) && !steps.includes(change));
    if (!this.keepGrowthFinite(additions.map(({ target }) => target))) return false;
    const slice = this.slice(steps);
    const others = doubtful.filter((change) => !additions.includes(change));
    for (const change of others) slice.fromChange(change);
    if (isExact) slice.fromCondition(test);
    else if (others.length > 0) slice.fromValue(test.test, ANY_STAND_IN);
    return true;
  }

  /** A walk's test fails for a missing value, and each turn advances something that it reads. */
  private keepWalk(test: Condition): boolean {
    const { survey, repetition } = this;
    const operands = operandsOf(survey.facts, test).filter(([, harmless]) => includes(harmless, undefined));
    const parts = operands.flatMap(([node]) => [...this.cursors.originsOf(node)]);
    // A number that is compared, and is added to, is a counter or else goes the wrong way.
    const isOrdered = isComparison(test.test) && operands.some(([node]) => !isLink(node));
    const advances = parts
      .flatMap((part) => this.cursors.advancesOf(part))
      .filter((change) => !isOrdered || amountOf(survey, change) === undefined);
    if (!repetition.alwaysMakes(advances) || !this.keepGrowthFinite(parts)) return false;
    this.slice(advances).fromCondition(test);
    return true;
  }

  private keepOpen(): void {
    const { survey, repetition, marked } = this;
    const nodes = survey.outline.nodesIn(repetition.node);
    const repeated = repetition instanceof Loop ? nodes.filter((node) => repetition.repeats(node)) : nodes;
    for (const use of this.cursors.usesAmong(repeated)) marked.add(use);
    // A recursion that does not end overflows the stack, and most of its conditions only choose among its cases.
    if (!(repetition instanceof Loop)) return;
    const pauses = repeated.some(({ type }) => type === "AwaitExpression" || type === "YieldExpression");
    // With no exit, only an error ends it. But one that pauses may serve for ever, and is meant to.
    if (repetition.hasExit || pauses) this.keepExits(repetition, repeated);
    else for (const node of repeated) marked.add(node);
  }

  private keepExits(loop: Loop, repeated: t.Node[]): void {
    const { outline, changes } = this.survey;
    const slice = this.slice();
    const deciding = loop.deciding();
    for (const condition of deciding) slice.fromCondition(condition);
    // A method may change what the exits read, as `reader.skip(n)` does `reader.position`.
    const read = deciding.flatMap(({ test }) => outline.nodesIn(test));
    for (const call of repeated) {
      const target = calledMember(call)?.object;
      const isForEffect = target && outline.userOf(call)?.type === "ExpressionStatement";
      if (isForEffect && read.some((object) => changes.areSame(object, target)))
        slice.fromChange({ at: call, target, value: call });
    }
  }

  private adds({ method }: Change): boolean {
    return ADDS.test(method ?? "");
  }

  /**
   * Whether a missing value adds nothing to these lists, as in `queue.push(...node.children)` and
   * `if (node.left) queue.push(node.left)`. If so, keeps the conditions under which they are added to.
   */
  private keepGrowthFinite(lists: t.Node[]): boolean {
    const { survey, repetition } = this;
    const additions = lists.flatMap((list) =>
      repetition
        .changesOf(list)
        .filter((change) => this.adds(change) && survey.changes.areSame(change.target, list)),
    );
    const stopsIt = (condition: Condition): boolean =>
      isOverData(condition) ||
      partsOfCondition(condition).some((part) =>
        operandsOf(survey.facts, part).some(([, harmless]) => includes(harmless, undefined)),
      );
    const isFinite = (change: Change): boolean =>
      (isCall(change.at) && change.at.arguments.every(isSpread)) ||
      repetition.conditionsOf(change).some(stopsIt);
    if (!additions.every(isFinite)) return false;
    const tests = additions
      .flatMap((change) => repetition.conditionsOf(change))
      .filter(({ needs }) => needs !== "items");
    if (tests.length > 0) {
      const slice = this.slice();
      for (const test of tests) slice.fromCondition(test);
    }
    return true;
  }
}

/** Whether a condition is the walk of a list that is empty where the data is missing, as no literal list is. */
function isOverData({ test, needs }: Condition): boolean {
  const node = unwrap(test);
  return (
    needs === "items" &&
    unwrap("object" in node && isLink(node) ? node.object : node).type !== "ArrayExpression"
  );
}
