// Which values cannot be null or undefined, so that wide code need not test them. A wrong yes only leaves a value
// to throw as it would in plain code.
import type * as t from "@babel/types";
import { isCall, isMember, unwrap } from "../syntax.js";
import { globalNameOf } from "./constants.js";
import type { Facts } from "./facts.js";
import { isAssignedAt } from "./flow.js";
import type { Variable } from "./scope.js";

const ALWAYS =
  /^((Numeric|BigInt|Boolean|RegExp|String|Template)Literal|(Array|Object|(Arrow)?Function|Class|New|Update|Binary|Import)Expression|JSX(Element|Fragment)|Super|MetaProperty)$/;

/** By convention a class, an enum, a component or a constant that a bundler replaces: code, and not data. */
const NAME_OF_CODE = /^([A-Z]\w*[a-z]\w*|__\w+__)$/;
const STANDARD = /^(JSON|URL|arguments|console|globalThis|process(\.env)?|\w+\.prototype)$/;
const GIVES_A_VALUE =
  /^(Object(\.(keys|values|entries|assign|create|fromEntries))?|Array(\.(from|of))?|String|Number|Math\.\w+)$/;

/** Generated code may hand a value through more variables than the stack has room for. */
const MOST_HOPS = 100;

export class Presence {
  private hops = 0;
  private readonly known = new Map<t.Node | Variable, boolean>();

  constructor(private readonly facts: Facts) {}

  prove(node: t.Node): void {
    this.known.set(node, true);
  }

  isPresent(expression: t.Node): boolean {
    const node = unwrap(expression);
    if (ALWAYS.test(node.type) || this.known.get(node)) return true;
    if (isCall(node)) return GIVES_A_VALUE.test(globalNameOf(this.facts, node.callee) ?? "");
    if (isMember(node)) return STANDARD.test(globalNameOf(this.facts, node) ?? "");
    switch (node.type) {
      case "Identifier":
        return this.holdsValue(node);
      case "UnaryExpression":
        return node.operator !== "void";
      case "AssignmentExpression":
        return (
          node.operator !== "&&=" && (!/^(\|\||\?\?)?=$/.test(node.operator) || this.isPresent(node.right))
        );
      case "LogicalExpression":
        return this.isPresent(node.right) && (node.operator !== "&&" || this.isPresent(node.left));
      case "ConditionalExpression":
        return this.isPresent(node.consequent) && this.isPresent(node.alternate);
      case "SequenceExpression":
        return this.isPresent(node.expressions.at(-1)!);
      case "AwaitExpression":
        return isImport(node.argument);
      default:
        return false;
    }
  }

  private holdsValue(node: t.Identifier): boolean {
    const { facts } = this;
    const declared = facts.variableOf(node);
    // The rewrites' own names are not among the source's.
    if (!declared) return !!facts.readOf(node) && (NAME_OF_CODE.test(node.name) || STANDARD.test(node.name));
    if (declared.kind === "namespace" || (declared.origin && NAME_OF_CODE.test(node.name))) return true;
    if (declared.isDefinition && declared.writes.length === 0) return true;
    const variable = facts.plainVariableOf(node);
    if (!variable) return false;
    if (variable.kind !== "lexical" && !isAssignedAt(variable, facts.readOf(node))) return false;
    return this.known.get(variable) ?? (this.hops < MOST_HOPS && this.isGivenValuesAlone(variable));
  }

  private isGivenValuesAlone(variable: Variable): boolean {
    // Ends cycles such as `a = b; b = a`.
    this.known.set(variable, false);
    this.hops++;
    const answer = variable.values.every((value) => value && this.isPresent(value));
    this.hops--;
    this.known.set(variable, answer);
    return answer;
  }
}

const isImport = (node: t.Node): boolean =>
  node.type === "ImportExpression" || (isCall(node) && node.callee.type === "Import");
