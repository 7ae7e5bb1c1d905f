// Walks back from what decides whether there is another turn, and marks each node whose repair could change that.
import type * as t from "@babel/types";
import { calledMember, forEachChild, isCall, isFunction, isMember, isPattern, unwrap } from "../../syntax.js";
import type { Link } from "../../syntax.js";
import type { Change } from "./changes.js";
import { isLoop } from "./conditions.js";
import type { Condition } from "./conditions.js";
import type { Repetition, Survey } from "./repetitions.js";
import { EVERY, includes, isComparison, NONE, operandsOf, yieldsHarmlessly } from "./stand-ins.js";
import type { Harmless } from "./stand-ins.js";

/** For a counter's start and end, which it gets past whatever stands in for a missing value. Arithmetic still counts. */
export const ANY_STAND_IN: Harmless = 2 * EVERY + 1;

const COMPUTES = /^(Binary|Assignment|Update)Expression$/;

export class Slice {
  private readonly reached = new Map<t.Node, Harmless>();
  private readonly pending: t.Node[] = [];
  private readonly guarded = new Set<t.Node>();
  /** The function that the repetition is in, or a callback of. What other functions compute is not followed. */
  private readonly home: t.Node;

  /** Of `regular` changes, each turn makes one. So the conditions that choose among them do not matter. */
  constructor(
    private readonly survey: Survey,
    private readonly repetition: Repetition,
    private readonly marked: Set<t.Node>,
    regular: readonly Change[] = [],
  ) {
    const { outline } = survey;
    let home = isFunction(repetition.node) ? repetition.node : outline.functionAround(repetition.node);
    while (isFunction(home) && isCall(outline.userOf(home)!)) home = outline.functionAround(home);
    this.home = home;
    for (const { at } of regular) this.guarded.add(at);
  }

  fromCondition(condition: Condition): void {
    this.reachCondition(condition);
    this.finish();
  }

  fromValue(node: t.Node, harmless = NONE): void {
    this.reach(node, harmless);
    this.finish();
  }

  fromChange(change: Change): void {
    this.reachChange(change, NONE, true);
    this.finish();
  }

  /** Not recursive, since generated code may compute one value in thousands of steps. */
  private finish(): void {
    for (let node; (node = this.pending.pop());) this.follow(node, this.reached.get(node)!);
  }

  private reach(expression: t.Node, harmless: Harmless): void {
    const node = unwrap(expression);
    const known = this.reached.get(node);
    if (known !== undefined && (known & harmless) === known) return;
    this.reached.set(node, (known ?? harmless) & harmless);
    this.pending.push(node);
  }

  private reachCondition(condition: Condition): void {
    for (const [node, harmless] of operandsOf(this.survey.facts, condition)) this.reach(node, harmless);
  }

  private follow(node: t.Node, harmless: Harmless): void {
    // For an operand whose value does not come out as it went in.
    const unknown = harmless === ANY_STAND_IN ? harmless : NONE;
    if (isFunction(node)) return this.followFunction(node, harmless);
    if (node.type === "Identifier" || isMember(node)) this.followChanges(node, harmless);
    if (isMember(node) || isCall(node)) return this.followLink(node, harmless, unknown);
    if (harmless === NONE || COMPUTES.test(node.type)) this.marked.add(node);

    const isTest = isComparison(node) || (node.type === "UnaryExpression" && node.operator === "!");
    if (isTest && includes(harmless, false) !== includes(harmless, true))
      return this.reachCondition({ test: node, needs: includes(harmless, false) });
    if (node.type === "AssignmentExpression" && node.operator === "=")
      return this.reach(node.right, harmless);
    if (node.type === "ObjectProperty" && !node.computed) return this.reach(node.value, harmless);
    forEachChild(this.survey.outline.types, node, (child, key) =>
      this.reach(child, passesOn(node, key) ? harmless : unknown),
    );
  }

  private followLink(link: Link, harmless: Harmless, unknown: Harmless): void {
    const member = isMember(link) ? link : calledMember(link);
    const isHarmless = harmless === ANY_STAND_IN || yieldsHarmlessly(link, harmless);
    if (!isHarmless) this.marked.add(link).add(member ?? link);
    if (member) this.reach(member.object, isHarmless ? harmless | EVERY : NONE);
    if (member?.computed) this.reach(member.property, unknown);
    if (!isCall(link)) return;
    if (!member) this.reach(link.callee, harmless);
    for (const argument of link.arguments) this.reach(argument, unknown);
  }

  private followFunction(node: t.Function, harmless: Harmless): void {
    const { outline, conditions } = this.survey;
    if (
      node === this.home ||
      !outline.contains(this.home, node) ||
      outline.contains(node, this.repetition.node)
    )
      return;
    if (harmless === NONE) for (const parameter of node.params) this.markPatterns(parameter);
    if (node.body.type !== "BlockStatement") return this.reach(node.body, harmless);
    for (const jump of conditions.jumpsOutOf(node.body)) {
      if (jump.type === "ReturnStatement" && jump.argument) this.reach(jump.argument, harmless);
      if (harmless !== ANY_STAND_IN)
        for (const { test } of conditions.around(jump, node.body)) this.reach(test, NONE);
    }
  }

  private followChanges(node: t.Node, harmless: Harmless): void {
    const { outline, changes, facts } = this.survey;
    const repeated = this.repetition.changesOf(node);
    // What is added to a list, or taken from it, is judged with the loop.
    for (const change of repeated)
      if (!isCall(change.at) || change.at !== change.value || isFunction(this.repetition.node))
        this.reachChange(change, harmless, true);
    const variable = facts.variableOf(node);
    const scope = variable ? variable.scope.owner : this.home;
    for (const change of changes.of(node)) {
      const holder = outline.functionAround(change.at);
      const isSeen = holder === scope || outline.contains(holder, node);
      if (isSeen && !isCall(change.at) && this.mayComeBefore(change.at, node))
        this.reachChange(change, harmless, false);
    }
    if (variable?.kind === "parameter" && isFunction(scope) && !includes(harmless, undefined))
      for (const parameter of scope.params) this.markPatterns(parameter, variable.name);
  }

  private mayComeBefore(change: t.Node, read: t.Node): boolean {
    const { outline } = this.survey;
    if (outline.isBefore(change, read) || outline.functionAround(change) !== outline.functionAround(read))
      return true;
    return (
      isFunction(change) || !!outline.around(change, (loop) => isLoop(loop) && outline.contains(loop, read))
    );
  }

  private reachChange(change: Change, harmless: Harmless, isRepeated: boolean): void {
    const { at, value } = change;
    const pattern = at.type === "VariableDeclarator" ? at.id : "left" in at ? at.left : undefined;
    const isTakenApart = isPattern(pattern);
    if (isTakenApart && !includes(harmless, undefined)) this.markPatterns(pattern);
    this.reach(value, isTakenApart && includes(harmless, undefined) ? harmless | EVERY : harmless);
    if (!isRepeated || this.guarded.has(at)) return;
    this.guarded.add(at);
    for (const { test } of this.repetition.conditionsOf(change)) this.reach(test, NONE);
  }

  /** With `name`, only those that declare it. */
  private markPatterns(root: t.Node, name?: string): void {
    const { outline } = this.survey;
    const declares = (pattern: t.Node): boolean =>
      outline.nodesIn(pattern).some((part) => part.type === "Identifier" && part.name === name);
    for (const node of outline.nodesIn(root))
      if (isPattern(node) && (!name || declares(node))) this.marked.add(node);
  }
}

/** Whether a node's value, if it is a stand-in, is that of its child. */
function passesOn(node: t.Node, key: string): boolean {
  switch (node.type) {
    case "ConditionalExpression":
      return key !== "test";
    case "LogicalExpression":
      return key === "right" || node.operator === "&&";
    case "UpdateExpression":
      return !node.prefix;
    default:
      return node.type === "AwaitExpression" || node.type === "SequenceExpression";
  }
}
