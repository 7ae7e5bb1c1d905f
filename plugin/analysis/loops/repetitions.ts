// A loop, and a function's call of itself, described in the same terms.
import type * as t from "@babel/types";

import { isPattern } from "../../syntax.js";
import type { Call } from "../../syntax.js";
import type { Facts } from "../facts.js";
import type { Outline } from "../outline.js";
import { targetOf, targetsIn } from "../patterns.js";
import type { Change, Changes } from "./changes.js";
import { isLoop, negated } from "./conditions.js";
import type { Condition, Conditions } from "./conditions.js";

/** What is known of the whole file. */
export interface Survey {
  readonly facts: Facts;
  readonly outline: Outline;
  readonly changes: Changes;
  readonly conditions: Conditions;
}

export interface Repetition {
  /** The loop or the function. */
  readonly node: t.Node;
  /** Each has to hold for there to be another turn. */
  readonly necessary: readonly Condition[];
  /** Those of them that the first turn needs too. */
  readonly entry: readonly Condition[];
  /** Those that its turns make to a variable or a member. */
  changesOf(expression: t.Node): Change[];
  /** Whether no turn leads to another without one of these. */
  alwaysMakes(changes: readonly Change[]): boolean;
  /** Whether the next turn goes on from a change. What an inner loop moves starts afresh. */
  keeps(change: Change): boolean;
  /** Those under which a turn makes a change. */
  conditionsOf(change: Change): Condition[];
}

export class Loop implements Repetition {
  readonly necessary: Condition[];
  readonly entry: Condition[];
  private readonly exits: t.Node[];
  private readonly calls = new Map<t.Node, Call[]>();
  private readonly repeated = new Map<readonly Change[], Change[]>();
  private readonly ownTest: Condition[];

  constructor(
    private readonly survey: Survey,
    readonly node: t.Loop,
  ) {
    const { conditions } = survey;
    if ("right" in node) this.ownTest = [{ test: node.right, needs: "items" }];
    else
      this.ownTest =
        node.test && !node.test.type.endsWith("Literal") ? [{ test: node.test, needs: true }] : [];
    this.entry = node.type === "DoWhileStatement" ? [] : this.ownTest;
    this.exits = conditions.jumpsOutOf(node.body).filter((jump) => !conditions.continues(jump, node));
    const soleConditions = this.exits
      .map((exit) => this.forReaching(exit))
      .filter(({ length }) => length === 1);
    this.necessary = [...this.ownTest, ...soleConditions.flat().map(negated)];
  }

  get hasExit(): boolean {
    return this.ownTest.length + this.exits.length > 0;
  }

  /** All the conditions that have a say in whether there is another turn. */
  deciding(): Condition[] {
    return [...this.ownTest, ...this.exits.flatMap((exit) => this.forReaching(exit).map(negated))];
  }

  changesOf(expression: t.Node): Change[] {
    const all = this.survey.changes.of(expression);
    let repeated = this.repeated.get(all);
    if (!repeated) {
      const isLocal = this.survey.facts.variableOf(expression)?.volatile === false;
      repeated = all.filter(
        ({ at, method }) => this.repeats(at) || ((method || !isLocal) && this.callsTo(at).length > 0),
      );
      this.repeated.set(all, repeated);
    }
    return repeated;
  }

  alwaysMakes(changes: readonly Change[]): boolean {
    const { node } = this;
    const steps = changes.flatMap(({ at }) => (this.repeats(at) ? [at] : this.callsThatMake(at)));
    const head = ["test" in node && node.test, "update" in node && node.update];
    return head.some((part) => part && this.alwaysRuns(steps, part)) || this.passes(steps, node.body, false);
  }

  keeps({ at }: Change): boolean {
    return !this.repeats(at) || this.survey.outline.around(at, isLoop) === this.node;
  }

  conditionsOf({ at }: Change): Condition[] {
    if (this.repeats(at)) return this.forReaching(at);
    const { conditions, outline } = this.survey;
    return [
      ...conditions.forReaching(at, outline.functionAround(at), () => true),
      ...this.callsTo(at).flatMap((call) => this.forReaching(call)),
    ];
  }

  repeats(part: t.Node): boolean {
    const { node, survey } = this;
    const once = node.type === "ForStatement" ? node.init : "right" in node ? node.right : undefined;
    return survey.outline.contains(node, part) && !(once && survey.outline.contains(once, part));
  }

  /** The loop's calls of the other function that a node is in. */
  private callsTo(part: t.Node): Call[] {
    const { outline, changes } = this.survey;
    const holder = outline.functionAround(part);
    if (!this.calls.has(holder)) {
      const calls = outline.contains(holder, this.node) ? [] : changes.callsOf(holder);
      this.calls.set(
        holder,
        calls.filter((call) => this.repeats(call)),
      );
    }
    return this.calls.get(holder)!;
  }

  private callsThatMake(step: t.Node): Call[] {
    const { conditions, outline } = this.survey;
    const isCertain = conditions.forReaching(step, outline.functionAround(step), () => true).length === 0;
    return isCertain ? this.callsTo(step) : [];
  }

  private forReaching(part: t.Node): Condition[] {
    const { conditions, outline } = this.survey;
    if (!outline.contains(this.node.body, part)) return [];
    return conditions.forReaching(part, this.node.body, (jump) => !this.exits.includes(jump));
  }

  /** Whether each way through a statement takes a step or leaves the loop, given whether what follows it does. */
  private passes(
    steps: readonly t.Node[],
    statement: t.Node | null | undefined,
    afterwards: boolean,
  ): boolean {
    if (!statement) return afterwards;
    if (statement.type === "BlockStatement")
      return statement.body.reduceRight((rest, each) => this.passes(steps, each, rest), afterwards);
    if (statement.type === "IfStatement") {
      const { test, consequent, alternate } = statement;
      return (
        this.alwaysRuns(steps, test) ||
        [consequent, alternate].every((each) => this.passes(steps, each, afterwards))
      );
    }
    const skips = this.survey.conditions.jumpsOutOf(statement).some((jump) => !this.exits.includes(jump));
    return !skips && (afterwards || this.exits.includes(statement) || this.alwaysRuns(steps, statement));
  }

  private alwaysRuns(steps: readonly t.Node[], part: t.Node): boolean {
    const { outline, conditions } = this.survey;
    return steps.some((step) => outline.contains(part, step) && conditions.around(step, part).length === 0);
  }
}

/** A turn is a run of the function, and changes the parameters to the call's arguments. */
export class Recursion implements Repetition {
  readonly necessary: Condition[];
  readonly entry = [];
  private readonly passed: Change[];

  constructor(
    private readonly survey: Survey,
    readonly node: t.Function,
    call: Call,
  ) {
    this.necessary = survey.conditions.forReaching(call, node.body, () => true);
    this.passed = node.params.flatMap((parameter, index) => {
      const value = call.arguments[index];
      return targetsIn(parameter)
        .filter(
          (target) => value && (isPattern(targetOf(parameter)) || !survey.changes.areSame(target, value)),
        )
        .map((target) => ({ at: value, target, value }));
    });
  }

  changesOf(expression: t.Node): Change[] {
    const { changes, outline } = this.survey;
    return [
      ...this.passed.filter(({ target }) => changes.areSame(target, expression)),
      ...changes.of(expression).filter(({ at }) => outline.contains(this.node.body, at)),
    ];
  }

  alwaysMakes(changes: readonly Change[]): boolean {
    return changes.some((change) => this.keeps(change));
  }

  keeps(change: Change): boolean {
    return this.passed.includes(change);
  }

  conditionsOf(): Condition[] {
    return [];
  }
}
