import type * as t from "@babel/types";
import { calledMember, isCall, isFunction, isLoop, unwrap } from "../../syntax.js";
import type { Call } from "../../syntax.js";
import type { Change } from "./changes.js";
import { negated } from "./conditions.js";
import type { Condition } from "./conditions.js";
import type { Repetition, Survey } from "./repetition.js";

/** A turn is a run of its test, its body and its update, with the file's functions that those call. */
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

  nodesOfTurn(): t.Node[] {
    const { outline, changes } = this.survey;
    const own = outline.nodesIn(this.node).filter((node) => this.repeats(node));
    const home = outline.functionAround(this.node);
    const called = own
      .flatMap((node) => (isCall(node) && node.callee.type === "Identifier" ? changes.of(node.callee) : []))
      .map(({ value }) => unwrap(value))
      .filter((value) => isFunction(value) && outline.functionAround(value) === home);
    return [...own, ...[...new Set(called)].flatMap((helper) => outline.nodesIn(helper))];
  }

  changesOf(expression: t.Node): Change[] {
    const all = this.survey.changes.of(expression);
    let repeated = this.repeated.get(all);
    if (!repeated) {
      // A variable that only its own function assigns starts afresh with each call.
      const outlivesCall = ({ method, target }: Change): boolean =>
        !!method || this.survey.facts.variableOf(target)?.volatile !== false;
      repeated = all.filter(
        (change) => this.repeats(change.at) || (outlivesCall(change) && this.callsTo(change.at).length > 0),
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

  keeps({ at, target }: Change): boolean {
    const { outline } = this.survey;
    const startsAfresh = ({ at: start }: Change): boolean => {
      const parent = outline.parentOf(start);
      return parent?.type === "ForStatement" ? parent.init === start : start.type === "VariableDeclarator";
    };
    return outline.around(at, isLoop) === this.node || !this.changesOf(target).some(startsAfresh);
  }

  conditionsOf({ at }: Change): Condition[] {
    if (this.repeats(at)) return this.forReaching(at);
    const { conditions } = this.survey;
    return [
      ...conditions.forReaching(at, this.holderOf(at), () => true),
      ...this.callsTo(at).flatMap((call) => this.forReaching(call)),
    ];
  }

  private repeats(part: t.Node): boolean {
    const { node, survey } = this;
    const once = node.type === "ForStatement" ? node.init : "right" in node ? node.right : undefined;
    return survey.outline.contains(node, part) && !(once && survey.outline.contains(once, part));
  }

  /** The loop's calls of the other function that a node is in. */
  private callsTo(part: t.Node): Call[] {
    const { outline, changes } = this.survey;
    const holder = this.holderOf(part);
    if (!this.calls.has(holder)) {
      const calls = outline.contains(holder, this.node) ? [] : changes.callsOf(holder);
      this.calls.set(
        holder,
        calls.filter((call) => this.repeats(call)),
      );
    }
    return this.calls.get(holder)!;
  }

  /** The function that a node is in, looking through callbacks. */
  private holderOf(part: t.Node): t.Node {
    const { outline } = this.survey;
    const holder = outline.functionAround(part);
    const user = outline.parentOf(holder);
    return user && calledMember(user) ? this.holderOf(user) : holder;
  }

  private callsThatMake(step: t.Node): Call[] {
    const isCertain = this.survey.conditions.forReaching(step, this.holderOf(step), () => true).length === 0;
    return isCertain ? this.callsTo(step) : [];
  }

  private forReaching(part: t.Node): Condition[] {
    const { conditions, outline } = this.survey;
    if (!outline.contains(this.node.body, part)) return conditions.around(part, this.node);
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
