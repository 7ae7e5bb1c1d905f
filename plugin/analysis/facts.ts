// What the rewrites may take for granted. Every answer errs towards knowing nothing.
import type * as t from "@babel/types";
import { isMember, isNamed, literalKey, unwrap } from "../syntax.js";
import type { Types } from "../syntax.js";
import { collect } from "./collect.js";
import type { Findings } from "./findings.js";
import { isAssignedAt } from "./flow.js";
import type { Read, Scope, Variable } from "./scope.js";
import { MATH_MEMBERS } from "./standard-globals.js";

/** From the least known to the most: may be undefined, is not undefined, is a string. */
export const UNKNOWN = 0;
export const DEFINED = 1;
export const STRING = 2;
export type Knowledge = typeof UNKNOWN | typeof DEFINED | typeof STRING;

const NEVER_UNDEFINED = new Set([
  "NumericLiteral",
  "BigIntLiteral",
  "BooleanLiteral",
  "NullLiteral",
  "RegExpLiteral",
  "ArrayExpression",
  "ObjectExpression",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "ClassExpression",
  "NewExpression",
  "UpdateExpression",
]);

const weaker = (a: Knowledge, b: Knowledge): Knowledge => (a < b ? a : b);

export class Facts {
  private readonly collected: Findings;
  private readonly known = new Map<t.Node | Variable, Knowledge>();
  private readsByName: Map<string, t.Node[]> | undefined;

  constructor(types: Types, root: t.Node) {
    this.collected = collect(types, root);
  }

  hasName(name: string): boolean {
    return this.collected.names.has(name);
  }

  bodyScopeOf(node: t.Function | t.Program): Scope {
    return this.collected.bodies.get(node)!;
  }

  /** A function's own name, or that of the variable or property that a value is given to. */
  nameOf(node: t.Node): string | undefined {
    return this.collected.givenNames.get(node);
  }

  variableOf(node: t.Node): Variable | undefined {
    return node.type === "Identifier" ? this.collected.reads.get(node)?.variable : undefined;
  }

  /** Where a name of the source is. */
  readOf(node: t.Node): Read {
    return this.collected.reads.get(node)!;
  }

  readsOf(variable: Variable): t.Node[] {
    const { reads, targets } = this.collected;
    this.readsByName ??= groupByName([...reads.keys()].filter((node) => !targets.has(node)));
    return this.readsByName.get(variable.name)?.filter((node) => this.variableOf(node) === variable) ?? [];
  }

  isGlobal(node: t.Node, name: string): boolean {
    return isNamed(node, name) && !this.variableOf(node);
  }

  /** Whether reading `node` again, with only other functions' code run between, is unseen and gives the same. */
  isRepeatable(expression: t.Node): boolean {
    const node = unwrap(expression);
    if (node.type !== "Identifier") return /^(This|NumericLit|StringLit|BigIntLit)/.test(node.type);
    const variable = this.plainVariableOf(node);
    if (!variable || variable.volatile) return false;
    // A generator's code may be resumed in between.
    const { owner } = variable.scope;
    return (
      !("generator" in owner && owner.generator) || this.collected.reads.get(node)!.scope.owner === owner
    );
  }

  /** Whether reading a repeatable `node` cannot throw, so that it may as well be read a little later. */
  isInitialised(expression: t.Node): boolean {
    const node = unwrap(expression);
    if (node.type !== "Identifier") return node.type !== "ThisExpression";
    const variable = this.plainVariableOf(node)!;
    const read = this.collected.reads.get(node)!;
    if (variable.kind === "parameter")
      return read.scope.someBelow(variable.scope, ({ kind }) => kind === "body");
    return variable.kind === "var" || isAssignedAt(variable, read);
  }

  knowledgeOf(expression: t.Node): Knowledge {
    const node = unwrap(expression);
    return NEVER_UNDEFINED.has(node.type) ? DEFINED : this.remember(node, () => this.infer(node));
  }

  private infer(node: t.Node): Knowledge {
    switch (node.type) {
      case "StringLiteral":
      case "TemplateLiteral":
        return STRING;
      case "UnaryExpression":
        return node.operator === "void" ? UNKNOWN : node.operator === "typeof" ? STRING : DEFINED;
      case "BinaryExpression":
        return node.operator === "+" ? this.inferSum(node) : DEFINED;
      case "AssignmentExpression":
        if (node.operator === "+=") return this.inferSum(node);
        if (node.operator === "=") return this.knowledgeOf(node.right);
        return /^(&&|\|\||\?\?)=$/.test(node.operator) ? UNKNOWN : DEFINED;
      case "LogicalExpression":
        return weaker(
          node.operator === "&&" ? this.knowledgeOf(node.left) : DEFINED,
          this.knowledgeOf(node.right),
        );
      case "ConditionalExpression":
        return weaker(this.knowledgeOf(node.consequent), this.knowledgeOf(node.alternate));
      case "SequenceExpression":
        return this.knowledgeOf(node.expressions.at(-1)!);
      case "CallExpression":
        return this.isMemberOfMath(unwrap(node.callee)) ? DEFINED : UNKNOWN;
      case "MemberExpression":
        return this.isMemberOfMath(node) ? DEFINED : UNKNOWN;
      case "Identifier":
        return this.inferRead(node);
      default:
        return UNKNOWN;
    }
  }

  private inferSum({ left, right }: t.BinaryExpression | t.AssignmentExpression): Knowledge {
    return this.knowledgeOf(right) === STRING || this.knowledgeOf(left) === STRING ? STRING : DEFINED;
  }

  private inferRead(node: t.Identifier): Knowledge {
    if (this.isGlobal(node, "Infinity") || this.isGlobal(node, "NaN")) return DEFINED;
    const variable = this.plainVariableOf(node);
    // A lexical variable throws until it is assigned.
    if (
      !variable ||
      (variable.kind !== "lexical" && !isAssignedAt(variable, this.collected.reads.get(node)!))
    ) {
      return UNKNOWN;
    }
    return this.remember(variable, () =>
      variable.values.reduce<Knowledge>(
        (least, value) => weaker(least, this.inferAssigned(variable, value)),
        STRING,
      ),
    );
  }

  private inferAssigned(variable: Variable, value: t.Node | undefined): Knowledge {
    if (!value) return UNKNOWN;
    const isAppend =
      value.type === "AssignmentExpression" &&
      value.operator === "+=" &&
      this.variableOf(value.left) === variable;
    // Appending leaves a string a string. Only a lexical variable's first value is certain to be among its values.
    if (isAppend) return variable.kind === "lexical" ? STRING : DEFINED;
    return this.knowledgeOf(value);
  }

  private isMemberOfMath(node: t.Node): boolean {
    return isMember(node) && this.isGlobal(node.object, "Math") && MATH_MEMBERS.has(literalKey(node) ?? "");
  }

  /** The variable behind a name, unless something that the analysis cannot see may read or assign it. */
  plainVariableOf(node: t.Identifier): Variable | undefined {
    const variable = this.variableOf(node);
    if (!variable || variable.kind === "import" || variable.kind === "namespace") return undefined;
    const { scope } = variable;
    if (scope.hasEval || scope.usesArguments) return undefined;
    const isHidden = this.collected.reads.get(node)!.scope.someBelow(scope, ({ kind }) => kind === "with");
    return isHidden ? undefined : variable;
  }

  private remember(key: t.Node | Variable, compute: () => Knowledge): Knowledge {
    let knowledge = this.known.get(key);
    if (knowledge === undefined) {
      // Ends cycles such as `a = b; b = a`.
      this.known.set(key, UNKNOWN);
      this.known.set(key, (knowledge = compute()));
    }
    return knowledge;
  }
}

function groupByName(nodes: t.Node[]): Map<string, t.Node[]> {
  const groups = new Map<string, t.Node[]>();
  for (const node of nodes as t.Identifier[]) {
    if (!groups.get(node.name)?.push(node)) groups.set(node.name, [node]);
  }
  return groups;
}
