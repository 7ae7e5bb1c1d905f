// Finds the nodes whose repair could keep a loop, or a recursion, from ending. There are three kinds of loop:
//
//   counted  for (i = 0; i < n; i += size)       only what its steps are made of
//   walk     while (node) node = node.next       only what its test and its steps depend on
//   open     while (node.type !== "root") …      what any exit depends on, and each use of a cursor
//
// In none is a missing value marked if its stand-in speaks for the end, as the 0 of `queue.length > 0` does.
import type * as t from "@babel/types";
import { calledMember, isFunction, isLink, isLoop, unwrap } from "../../syntax.js";
import type { Facts } from "../facts.js";
import type { Outline } from "../outline.js";
import { addsToList, Changes } from "./changes.js";
import type { Change } from "./changes.js";
import { Conditions, partsOfCondition } from "./conditions.js";
import type { Condition } from "./conditions.js";
import { amountOf, counterIn } from "./counters.js";
import { Cursors } from "./cursors.js";
import { limitsOfGrowth } from "./growth.js";
import { Loop } from "./loop.js";
import { Recursion } from "./recursion.js";
import type { Survey } from "./repetition.js";
import { ANY_STAND_IN, Slice } from "./slice.js";
import { includes, isComparison, operandsOf, ZERO } from "./stand-ins.js";

const MAY_DISCARD = /^((Expression|For)Statement|(Sequence|ArrowFunction)Expression)$/;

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
    const holdsCall = (outer: t.Node): boolean =>
      isFunction(outer) || (isLoop(outer) && !("right" in outer && outer.right.type === "ArrayExpression"));
    for (const call of [...survey.changes.callsOf(node), ...survey.changes.elementsOf(node)])
      if (outline.around(call, holdsCall) === node)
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
    if (!this.keepRegular()) this.keepOpen();
  }

  /** False if the loop is over no list, and has no counter or walk. */
  private keepRegular(): boolean {
    const { node, necessary } = this.repetition;
    if (node.type === "ForInStatement") return true;
    if (node.type === "ForOfStatement") return this.keepGrowthFinite([node.right]);
    const tests = necessary.flatMap(partsOfCondition);
    return this.keepCounted(tests) || tests.some((test) => this.keepWalk(test));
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
      (a, b) => a.doubtful.length - b.doubtful.length || +!!a.exact - +!!b.exact,
    );
    if (!surest) return false;
    const { steps, doubtful, exact, test } = surest;
    const additions = doubtful.filter((change) => addsToList(change) && !steps.includes(change));
    if (!this.keepGrowthFinite(additions.map(({ target }) => target))) return false;
    const slice = this.slice(steps);
    const others = doubtful.filter((change) => !additions.includes(change));
    for (const change of others) slice.fromChange(change);
    for (const product of this.productsOf(test, steps)) slice.fromValue(product);
    if (exact === "down") slice.fromCondition(test);
    else if (exact) for (const [side] of operandsOf(this.survey.facts, test)) slice.fromValue(side, ZERO);
    else if (others.length > 0) slice.fromValue(test.test, ANY_STAND_IN);
    return true;
  }

  /** With a factor that is repaired to 0, as in `page * size < total`, the counter's steps lead nowhere. */
  private productsOf({ test }: Condition, steps: Change[]): t.Node[] {
    const { outline, changes } = this.survey;
    const isCounter = (node: t.Node): boolean => steps.some(({ target }) => changes.areSame(target, node));
    return outline
      .nodesIn(test)
      .filter(
        (node) =>
          node.type === "BinaryExpression" &&
          /^[*/%]/.test(node.operator) &&
          outline.nodesIn(node).some(isCounter),
      );
  }

  /** A walk's test fails for a missing value, and each turn advances something that it reads. */
  private keepWalk(test: Condition): boolean {
    const { survey, repetition } = this;
    const operands = operandsOf(survey.facts, test).filter(([, harmless]) => includes(harmless, undefined));
    const parts = operands.flatMap(([node]) => [...this.cursors.originsOf(node)]);
    // A number that is added to walks as the index in `rows[i]` does. Tested by itself, it is a counter or never ends.
    const isIndex = (part: t.Node): boolean =>
      isLink(
        survey.outline.around(part, (outer) => isLink(outer) || !survey.outline.types.isExpression(outer))!,
      );
    const advancesOf = (part: t.Node): Change[] =>
      this.cursors
        .advancesOf(part)
        .filter((change) => amountOf(survey, change) === undefined || isIndex(part));
    const advances = [...new Set(parts.flatMap(advancesOf))];
    if (!repetition.alwaysMakes(advances) || !this.keepGrowthFinite(parts)) return false;
    this.slice(advances).fromCondition(test);
    return true;
  }

  private keepOpen(): void {
    const { repetition, marked } = this;
    const repeated = repetition.nodesOfTurn();
    for (const use of this.cursors.usesAmong(repeated)) marked.add(use);
    const slice = this.slice();
    for (const call of this.cursors.movesAmong(repeated)) slice.fromValue(call);
    if (repetition instanceof Recursion) return this.keepComparisons(repetition, slice);
    const pauses = repeated.some(({ type }) => type === "AwaitExpression" || type === "YieldExpression");
    // With no exit, only an error ends it. But one that pauses may serve for ever, and is meant to.
    if (repetition.hasExit || pauses) this.keepExits(repetition, repeated, slice);
    else for (const node of repeated) marked.add(node);
  }

  /** Most conditions of a recursion only choose among its cases. Those on its numbers, or on outer state, end it. */
  private keepComparisons(recursion: Recursion, slice: Slice): void {
    const isState = (change: Change): boolean =>
      recursion.passed.includes(change)
        ? /^(Binary|Update|Assignment)Expression$/.test(unwrap(change.value).type)
        : recursion.keeps(change);
    for (const part of recursion.necessary.flatMap(partsOfCondition)) {
      const origins = isComparison(part.test) ? [...this.cursors.originsOf(part.test)] : [];
      if (origins.some((origin) => this.cursors.advancesOf(origin).some(isState))) slice.fromCondition(part);
    }
  }

  private keepExits(loop: Loop, repeated: t.Node[], slice: Slice): void {
    const { outline, changes } = this.survey;
    const deciding = loop.deciding();
    for (const condition of deciding) slice.fromCondition(condition);
    // A method may change what the exits read, as `reader.skip(n)` does `reader.position`.
    const read = deciding.flatMap(({ test }) => outline.nodesIn(test));
    for (const call of repeated) {
      const target = calledMember(call)?.object;
      const isForEffect = target && MAY_DISCARD.test(outline.userOf(call)!.type);
      if (isForEffect && read.some((object) => changes.areSame(object, target)))
        slice.fromChange({ at: call, target, value: call });
    }
  }

  /** False if a missing value could make one of these lists grow for ever. */
  private keepGrowthFinite(lists: t.Node[]): boolean {
    const limits = limitsOfGrowth(this.survey, this.repetition, lists);
    if (!limits?.length) return limits !== undefined;
    const slice = this.slice();
    for (const limit of limits) slice.fromCondition(limit);
    // What is added now is what those conditions see later.
    for (const { at } of lists.flatMap((list) => this.repetition.changesOf(list)).filter(addsToList))
      slice.fromValue(at, ANY_STAND_IN);
    return true;
  }
}
