// Straight-line statements as closures: `const a = …;`, `let a = …;`, `a = …;` and `return …;`.
// In Global mode each is entered as `rewrite/statements.ts` has it entered.
import type * as t from "@babel/types";
import * as helpers from "../../../runtime/helpers.js";
import { skippableDeclarator } from "../../rewrite/statements.js";
import type { LambdaHost } from "../host.js";
import type { Tier } from "../tier.js";
import { Builder } from "./expressions.js";
import type { Evaluate } from "./operators.js";
import type { ClosureSites } from "./sites.js";

const { enter } = helpers;

const RETURNED = -1;

interface Step {
  readonly site: number | undefined;
  readonly evaluate: Evaluate;
  /** The index of the variable that takes the value. */
  readonly target: number;
}

export function buildStatements(
  host: LambdaHost,
  sites: ClosureSites,
  program: t.Program,
): Tier["run"] | undefined {
  const steps = program.directives.length === 0 && stepsOf(host, sites, program.body);
  if (!steps) return undefined;
  const { length } = host.definition.parameters;
  return (args, account) => {
    const variables = args.slice(0, length);
    for (const { site, evaluate, target } of steps) {
      if (site !== undefined) {
        account.at = site;
        if (account.attempts.length > 0 && enter(account, sites.table, site)) return account.result;
        if (account.skip) continue;
      }
      if (target === RETURNED) return evaluate(variables);
      variables[target] = evaluate(variables);
    }
    return undefined;
  };
}

function stepsOf(
  host: LambdaHost,
  sites: ClosureSites,
  statements: readonly t.Statement[],
): Step[] | undefined {
  const variables = [...host.definition.parameters];
  const constants: string[] = [];
  const builder = new Builder(host, sites, variables);
  const steps: Step[] = [];
  for (const statement of statements) {
    const [name, value] = partsOf(statement) ?? [];
    if (!value) return undefined;
    const isDeclaration = statement.type === "VariableDeclaration";
    const isFixed = isDeclaration && !skippableDeclarator(statement);
    const site = sites.beginStatement(statement, isFixed ? "fixed statement" : "statement");
    const evaluate = builder.build(value);
    if (!evaluate) return undefined;
    if (isDeclaration) {
      // One that shadows a name would hide it from the statements before it too.
      if (builder.knows(name!)) return undefined;
      variables.push(name!);
      if (statement.kind === "const") constants.push(name!);
    } else if (name !== undefined && (!variables.includes(name) || constants.includes(name))) {
      return undefined;
    }
    steps.push({ site, evaluate, target: name === undefined ? RETURNED : variables.indexOf(name) });
  }
  return steps;
}

function partsOf(
  node: t.Statement,
): [name: string | undefined, value: t.Node | null | undefined] | undefined {
  if (node.type === "ReturnStatement") return [undefined, node.argument];
  if (node.type === "VariableDeclaration" && (node.kind === "const" || node.kind === "let")) {
    const [{ id, init }, second] = node.declarations;
    return id.type === "Identifier" && !second ? [id.name, init] : undefined;
  }
  if (node.type !== "ExpressionStatement" || node.expression.type !== "AssignmentExpression")
    return undefined;
  const { operator, left, right } = node.expression;
  return operator === "=" && left.type === "Identifier" ? [left.name, right] : undefined;
}
