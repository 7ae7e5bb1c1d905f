import type * as t from "@babel/types";
import { isMember, isPattern, literalKey, nameOfJsx, nameOfKey } from "../../syntax.js";
import type { Call } from "../../syntax.js";
import { targetOf, targetsIn } from "../patterns.js";
import type { Change } from "./changes.js";
import type { Condition } from "./conditions.js";
import type { Repetition, Survey } from "./repetition.js";

/** A turn is a run of the function, and changes the parameters to the call's arguments. */
export class Recursion implements Repetition {
  readonly necessary: Condition[];
  readonly entry: Condition[];
  readonly passed: Change[];

  constructor(
    private readonly survey: Survey,
    readonly node: t.Function,
    private readonly call: Call | t.JSXElement,
  ) {
    this.necessary = survey.conditions.forReaching(call, node.body, () => true);
    this.entry = this.necessary;
    this.passed = call.type === "JSXElement" ? this.passedAsProps(call) : this.passedAsArguments(call);
  }

  private passedAsArguments(call: Call): Change[] {
    return this.node.params.flatMap((parameter, index) => {
      const value = call.arguments[index];
      return targetsIn(parameter)
        .filter(
          (target) =>
            value && (isPattern(targetOf(parameter)) || !this.survey.changes.areSame(target, value)),
        )
        .map((target) => ({ at: value, target, value }));
    });
  }

  /** A component that renders itself is called with its attributes, which it takes by a pattern or as `props.name`. */
  private passedAsProps({ openingElement }: t.JSXElement): Change[] {
    const { outline, changes } = this.survey;
    const [props] = this.node.params.map(targetOf);
    const targetsOf = (name: string): t.Node[] =>
      props?.type === "ObjectPattern"
        ? props.properties.flatMap((part) =>
            part.type === "ObjectProperty" && nameOfKey(part.key) === name ? targetsIn(part.value) : [],
          )
        : outline
            .nodesIn(this.node)
            .filter(
              (node) =>
                props && isMember(node) && literalKey(node) === name && changes.areSame(node.object, props),
            )
            .slice(0, 1);
    return openingElement.attributes.flatMap((attribute) => {
      if (attribute.type !== "JSXAttribute" || attribute.value?.type !== "JSXExpressionContainer") return [];
      const value = attribute.value.expression;
      return targetsOf(nameOfJsx(attribute.name))
        .filter((target) => !changes.areSame(target, value))
        .map((target) => ({ at: value, target, value }));
    });
  }

  nodesOfTurn(): t.Node[] {
    return this.survey.outline.nodesIn(this.node);
  }

  changesOf(expression: t.Node): Change[] {
    const { changes, outline } = this.survey;
    return [
      ...this.passed.filter(({ target }) => changes.areSame(target, expression)),
      ...changes.of(expression).filter(({ at }) => outline.contains(this.node.body, at)),
    ];
  }

  alwaysMakes(changes: readonly Change[]): boolean {
    const isNecessary = ({ test, needs }: Condition): boolean =>
      this.necessary.some((condition) => condition.test === test && condition.needs === needs);
    return changes.some((change) => this.keeps(change) && this.conditionsOf(change).every(isNecessary));
  }

  keeps(change: Change): boolean {
    const { facts, outline } = this.survey;
    const owner = facts.variableOf(change.target)?.scope.owner;
    const outlivesTurn = isMember(change.target) || (!!owner && !outline.contains(this.node, owner));
    return this.passed.includes(change) || (outlivesTurn && outline.isBefore(change.at, this.call));
  }

  conditionsOf(change: Change): Condition[] {
    return this.passed.includes(change)
      ? []
      : this.survey.conditions.forReaching(change.at, this.node.body, () => true);
  }
}
