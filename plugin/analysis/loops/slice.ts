// Walks back from what decides whether there is another turn, and marks each node whose repair could change that.
import type * as t from "@babel/types";
import { calledMember, forEachChild, isCall, isFunction, isMember, isPattern, unwrap } from "../../syntax.js";
import type { Call, Link } from "../../syntax.js";
import { numberOf } from "../constants.js";
import { namesIn } from "../patterns.js";
import type { Variable } from "../scope.js";
import type { Change } from "./changes.js";
import { partsOfCondition } from "./conditions.js";
import type { Condition } from "./conditions.js";
import type { Repetition, Survey } from "./repetition.js";
import {
  beforeSubtracting,
  EVERY,
  includes,
  isComparison,
  NONE,
  operandsOf,
  yieldsHarmlessly,
} from "./stand-ins.js";
import type { Harmless } from "./stand-ins.js";

/** For a counter's start and end, which it gets past whatever stands in for a missing value. Arithmetic still counts. */
export const ANY_STAND_IN: Harmless = 2 * EVERY + 1;

const COMPUTES = /^(Binary|Assignment|Update)Expression$/;

export class Slice {
  private readonly reached = new Map<t.Node | Change, Harmless>();
  private readonly pending: t.Node[] = [];
  private readonly guarded = new Set<t.Node>();
  /** The function that the repetition is in.  */
  private readonly home: t.Node;
  /** The stand-ins with which a variable keeps the loop from starting at all. */
  private readonly atEntry = new Map<Variable | undefined, Harmless>();

  /** Of `regular` changes, each turn makes one. So the conditions that choose among them do not matter. */
  constructor(
    private readonly survey: Survey,
    private readonly repetition: Repetition,
    private readonly marked: Set<t.Node>,
    regular: readonly Change[] = [],
  ) {
    const { facts, outline } = survey;
    this.home = isFunction(repetition.node) ? repetition.node : outline.functionAround(repetition.node);
    for (const part of repetition.entry.flatMap(partsOfCondition)) {
      if (part.test.type === "LogicalExpression") continue;
      for (let [node, harmless] of operandsOf(facts, part)) {
        while (isMember(node) && yieldsHarmlessly(node, harmless))
          [node, harmless] = [unwrap(node.object), EVERY];
        if (facts.variableOf(node)) this.atEntry.set(facts.variableOf(node), harmless);
      }
    }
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
    if (!this.isNews(node, harmless)) return;
    this.noteReached(node, harmless);
    this.pending.push(node);
  }

  /** False if it has been reached with no more than these stand-ins harmless. */
  private isNews(part: t.Node | Change, harmless: Harmless): boolean {
    const known = this.reached.get(part);
    return known === undefined || (known & harmless) !== known;
  }

  private noteReached(part: t.Node | Change, harmless: Harmless): void {
    this.reached.set(part, (this.reached.get(part) ?? harmless) & harmless);
  }

  private reachCondition(condition: Condition): void {
    for (const [node, harmless] of operandsOf(this.survey.facts, condition)) this.reach(node, harmless);
  }

  private follow(node: t.Node, harmless: Harmless): void {
    // For an operand whose value does not come out as it went in.
    const unknown = harmless === ANY_STAND_IN ? harmless : NONE;
    if (isFunction(node)) return this.followFunction(node, harmless);
    if (node.type === "ClassBody") return;
    if (node.type === "Identifier" || isMember(node)) this.followChanges(node, harmless);
    if (isMember(node) || isCall(node)) return this.followLink(node, harmless, unknown);
    if (harmless === NONE || COMPUTES.test(node.type)) this.marked.add(node);

    const isTest = isComparison(node) || (node.type === "UnaryExpression" && node.operator === "!");
    if (isTest && includes(harmless, false) !== includes(harmless, true))
      return this.reachCondition({ test: node, needs: includes(harmless, false) });
    if (node.type === "AssignmentExpression" && node.operator === "=")
      return this.reach(node.right, harmless);
    const amount =
      node.type === "BinaryExpression" && node.operator === "-" && numberOf(this.survey.facts, node.right);
    if (amount && harmless !== ANY_STAND_IN)
      return this.reach(node.left, beforeSubtracting(amount, harmless));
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
    if (!member && this.callsNeighbour(link)) this.reach(link.callee, harmless);
    for (const argument of link.arguments) this.reach(argument, unknown);
  }

  /** Whether a callee is declared in the repetition's function or beside it. Other functions have other callers. */
  private callsNeighbour(call: Call): boolean {
    const { facts, outline } = this.survey;
    const owner = facts.variableOf(unwrap(call.callee))?.scope.owner;
    if (!owner || outline.contains(this.home, owner)) return true;
    return (
      isFunction(owner) && owner === outline.functionAround(this.home) && outline.contains(this.home, call)
    );
  }

  private followFunction(node: t.Function, harmless: Harmless): void {
    const { outline, conditions } = this.survey;
    const isNamed =
      node.type === "FunctionDeclaration" || outline.userOf(node)?.type === "VariableDeclarator";
    const isBeside = isNamed && outline.functionAround(node) === outline.functionAround(this.home);
    if (!(isBeside || outline.contains(this.home, node)) || outline.contains(node, this.repetition.node))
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
    // Whether a list grows is judged with the loop. Its elements do not matter where any list would do.
    const counts = ({ method, target }: Change): boolean =>
      !method && (harmless === NONE || isMember(target) === isMember(node));
    for (const change of repeated)
      if (this.isNews(change, harmless) && counts(change)) this.reachChange(change, harmless, true);
    const variable = facts.variableOf(node);
    const owner = variable?.scope.owner ?? this.home;
    const atStart = harmless | (this.atEntry.get(variable) ?? NONE);
    for (const change of changes.of(node)) {
      if (!this.isNews(change, atStart) || !counts(change) || !outline.contains(owner, change.at)) continue;
      if (!repeated.includes(change) && this.mayComeBefore(change.at, node))
        this.reachChange(change, atStart, false);
    }
    if (variable?.kind === "parameter" && isFunction(owner))
      this.followParameter(owner, variable.name, atStart);
  }

  private followParameter(owner: t.Function, name: string, harmless: Harmless): void {
    const { outline, changes } = this.survey;
    const index = owner.params.findIndex((parameter) => namesIn(parameter).includes(name));
    if (!includes(harmless, undefined)) this.markPatterns(owner.params[index], name);
    // Of what the loop's own function is given, only arithmetic counts: its callers' missing values are their own.
    const holdsLoop = outline.contains(owner, this.repetition.node);
    for (const call of changes.callsOf(owner)) {
      if (
        call.arguments[index] &&
        (holdsLoop ? !outline.contains(owner, call) : outline.contains(this.home, call))
      )
        this.reach(call.arguments[index], holdsLoop ? ANY_STAND_IN : harmless);
    }
  }

  /** What a function stores counts for itself and for the functions inside it. */
  private mayComeBefore(change: t.Node, read: t.Node): boolean {
    const { outline } = this.survey;
    const holder = outline.functionAround(change);
    if (!outline.contains(holder, read)) return false;
    if (isFunction(change) || outline.isBefore(change, read)) return true;
    return holder !== outline.functionAround(read) || outline.shareLoop(change, read);
  }

  private reachChange(change: Change, harmless: Harmless, isRepeated: boolean): void {
    const { at, value } = change;
    this.noteReached(change, harmless);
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
    for (const node of this.survey.outline.nodesIn(root))
      if (isPattern(node) && (!name || namesIn(node).includes(name))) this.marked.add(node);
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
