// A loop, and a function's call of itself, described in the same terms.
import type * as t from "@babel/types";
import { isFunction, unwrap } from "../../syntax.js";
import type { Call } from "../../syntax.js";
import type { Facts } from "../facts.js";
import type { Outline } from "../outline.js";
import { targetsIn } from "../patterns.js";
import type { Change, Changes } from "./changes.js";
import { negated } from "./conditions.js";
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
  /** All that have a say in whether there is another turn. */
  deciding(): Condition[];
  /** Those that its turns make to a variable or a member. */
  changesOf(expression: t.Node): Change[];
  /** Whether no turn leads to another without one of these. */
  alwaysMakes(changes: readonly Change[]): boolean;
  /** Those under which a turn makes a change. */
  conditionsOf(change: Change): Condition[];
}

export class Loop implements Repetition {
  readonly necessary: Condition[];
  private readonly exits: t.Node[];
  private readonly ownTest: Condition[];

  constructor(
    private readonly survey: Survey,
    readonly node: t.Loop,
  ) {
    const { conditions } = survey;
    const test = "test" in node && node.test?.type !== "BooleanLiteral" && node.test;
    this.ownTest = test ? [{ test, needs: true }] : [];
    this.exits = conditions.jumpsOutOf(node.body).filter((jump) => !conditions.continues(jump, node));
    const soleConditions = this.exits
      .map((exit) => this.forReaching(exit))
      .filter(({ length }) => length === 1);
    this.necessary = [...this.ownTest, ...soleConditions.flat().map(negated)];
  }

  get hasExit(): boolean {
    return this.ownTest.length + this.exits.length > 0;
  }

  deciding(): Condition[] {
    return [...this.ownTest, ...this.exits.flatMap((exit) => this.forReaching(exit).map(negated))];
  }

  changesOf(expression: t.Node): Change[] {
    return this.survey.changes
      .of(expression)
      .filter(({ at }) => this.repeats(at) || this.callsTo(at).length > 0);
  }

  alwaysMakes(changes: readonly Change[]): boolean {
    const { node } = this;
    const steps = changes.flatMap(({ at }) => (this.repeats(at) ? [at] : this.callsThatMake(at)));
    const head = ["test" in node && node.test, "update" in node && node.update];
    return head.some((part) => part && this.alwaysRuns(steps, part)) || this.passes(steps, node.body, false);
  }

  conditionsOf({ at }: Change): Condition[] {
    if (this.repeats(at)) return this.forReaching(at);
    const { conditions, outline } = this.survey;
    return [
      ...conditions.forReaching(at, outline.functionAround(at), () => true),
      ...this.callsTo(at).flatMap((call): Condition[] => [
        { test: call, needs: "any" },
        ...this.forReaching(call),
      ]),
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
    return outline.contains(holder, this.node)
      ? []
      : changes.callsOf(holder).filter((call) => this.repeats(call));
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
  readonly changes: Change[];

  constructor(
    private readonly survey: Survey,
    readonly node: t.Function,
    call: Call,
  ) {
    this.necessary = survey.conditions.forReaching(call, node.body, () => true);
    this.changes = node.params.flatMap((parameter, index) => {
      const value = call.arguments[index];
      return targetsIn(parameter)
        .filter((target) => value && !isFunction(unwrap(value)) && !survey.changes.areSame(target, value))
        .map((target) => ({ at: value, target, value }));
    });
  }

  /** One that does not depend on what changes would have ended the first turn. */
  deciding(): Condition[] {
    const { outline } = this.survey;
    const changes = (part: t.Node): boolean => part.type === "Identifier" && this.dependsOnChange(part, 2);
    return this.necessary.filter(({ test }) => outline.nodesIn(test).some(changes));
  }

  changesOf(expression: t.Node): Change[] {
    return this.changes.filter(({ target }) => this.survey.changes.areSame(target, expression));
  }

  alwaysMakes(changes: readonly Change[]): boolean {
    return changes.length > 0;
  }

  conditionsOf(): Condition[] {
    return [];
  }

  private dependsOnChange(name: t.Node, hops: number): boolean {
    const { outline, changes } = this.survey;
    if (this.changesOf(name).length > 0) return true;
    const values =
      hops > 0
        ? changes.of(name).filter(({ at }) => at !== this.node && outline.contains(this.node, at))
        : [];
    return values.some(({ value }) =>
      outline
        .nodesIn(value)
        .some((part) => part.type === "Identifier" && this.dependsOnChange(part, hops - 1)),
    );
  }
}
