import type * as t from "@babel/types";
import * as source from "../../plugin/source.js";
import type { LambdaHost } from "../host.js";
import { CallSite } from "../shortcuts/call-site.js";
import { ResultSite } from "../shortcuts/result-site.js";
import { OperationSite } from "../shortcuts/operation-site.js";
import { callOf, checkedMathCallOf, mathCallOf, methodCallOf } from "./calls.js";
import { atSite, BINARY, checkedPower, UNARY } from "./operators.js";
import type { Evaluate } from "./operators.js";
import type { ClosureSites } from "./sites.js";

const { isArithmetic, MATH_LENGTHS } = source;

function constant(value: unknown): Evaluate {
  return () => value;
}

const isSpecial = (name: string): boolean => name === "arguments" || name === "eval";

const MATH: Evaluate = () => Math;

const GLOBALS = new Map<string, Evaluate>([
  ["undefined", constant(undefined)],
  ["NaN", constant(NaN)],
  ["Infinity", constant(Infinity)],
  ["Math", MATH],
]);

/** Builds the closure of an expression, or nothing if it has syntax that closures do not cover. */
export class Builder {
  constructor(
    private readonly host: LambdaHost,
    private readonly sites: ClosureSites,
    /** The names of what a closure is given. */
    private readonly variables: readonly string[],
  ) {}

  knows(name: string): boolean {
    return isSpecial(name) || this.buildName(name) !== undefined;
  }

  build(node: t.Node): Evaluate | undefined {
    switch (node.type) {
      case "Identifier":
        return this.buildName(node.name);
      case "NumericLiteral":
      case "StringLiteral":
      case "BooleanLiteral":
        return constant(node.value);
      case "NullLiteral":
        return constant(null);
      case "UnaryExpression": {
        const argument = this.build(node.argument);
        return argument && UNARY[node.operator]?.(argument);
      }
      case "BinaryExpression":
      case "LogicalExpression":
        return this.buildBinary(node);
      case "ConditionalExpression": {
        const [test, yes, no] = this.buildAll([node.test, node.consequent, node.alternate]) ?? [];
        return test && ((args) => (test(args) ? yes(args) : no(args)));
      }
      case "MemberExpression":
        return this.buildRead(node);
      case "CallExpression":
        return this.buildCall(node);
      default:
        return undefined;
    }
  }

  private buildAll(nodes: readonly t.Node[]): Evaluate[] | undefined {
    const all: Evaluate[] = [];
    for (const node of nodes) {
      const built = this.build(node);
      if (!built) return undefined;
      all.push(built);
    }
    return all;
  }

  /** No closure assigns a name of the scope, so that is a constant. */
  private buildName(name: string): Evaluate | undefined {
    if (isSpecial(name)) return undefined;
    const { definition, values } = this.host;
    const index = this.variables.indexOf(name);
    if (index >= 0) return (args) => args[index];
    const given = definition.names.indexOf(name);
    return given >= 0 ? constant(values[given]) : GLOBALS.get(name);
  }

  private buildBinary(node: t.BinaryExpression | t.LogicalExpression): Evaluate | undefined {
    const { operator } = node;
    const left = this.build(node.left);
    const right = left && this.build(node.right);
    if (!right) return undefined;
    if (!isArithmetic(operator) || cannotFault(node)) return BINARY[operator]?.(left, right);
    const index = this.sites.add(node, "operation", operator);
    const site = new OperationSite(this.host, this.sites.table, index);
    if (operator !== "**" || !this.host.definition.wide) return atSite(operator, left, right, site);
    return checkedPower(left, right, site, new ResultSite(this.host, this.sites.table, index));
  }

  private buildRead({ object, property, computed }: t.MemberExpression): Evaluate | undefined {
    const holder = this.build(object);
    // Wide code tests any other object.
    if (this.host.definition.wide && holder !== MATH) return undefined;
    const key = computed ? this.build(property) : constant((property as t.Identifier).name);
    return holder && key && ((args) => holder(args)[key(args)]);
  }

  private buildCall(node: t.CallExpression): Evaluate | undefined {
    const { callee } = node;
    const isMember = callee.type === "MemberExpression" && !callee.computed;
    const [first, last] = isMember ? [callee.object, callee.property] : [callee, callee];
    if (first.type !== "Identifier" || last.type !== "Identifier") return undefined;
    const start = this.buildName(first.name);
    const operands = start && this.buildAll(node.arguments);
    if (!operands) return undefined;
    const { name } = last;
    const { wide, names, contextCount } = this.host.definition;
    if (isMember && start === MATH && MATH_LENGTHS.get(name) === operands.length) {
      return name in Math ? this.buildMathCall(node, name, operands) : undefined;
    }
    // Wide code tests any other receiver, for whichever kinds it has.
    if (wide && isMember && !names.slice(0, contextCount).includes(first.name)) return undefined;
    const index = this.sites.add(node, "call", "call", operands.length, wide);
    const site = new CallSite(this.host, this.sites.table, index, name, isMember);
    return isMember ? methodCallOf(site, start, name, operands) : callOf(site, start, operands);
  }

  private buildMathCall(node: t.CallExpression, name: string, operands: readonly Evaluate[]): Evaluate {
    if (!this.host.definition.wide) return mathCallOf(MATH, name, operands);
    const index = this.sites.add(node, "call", "call");
    return checkedMathCallOf(MATH, name, operands, new ResultSite(this.host, this.sites.table, index));
  }
}

/** Spares a long sum its sites. It may say so only where the rewrites do too. */
function cannotFault({ operator, left, right }: t.BinaryExpression | t.LogicalExpression): boolean {
  const isDefined = ({ type }: t.Node): boolean => type === "NumericLiteral" || type === "BinaryExpression";
  return (operator === "+" || operator === "-" || operator === "*") && isDefined(left) && isDefined(right);
}
