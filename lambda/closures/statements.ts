// Statements as closures: `const a = …;`, `let a = …;`, `a = …;`, `return …;` and `if`.
// In Global mode each is entered as `rewrite/statements.ts` has it entered.
import type * as t from "@babel/types";
import * as helpers from "../../runtime/helpers.js";
import type { Account } from "../../runtime/tooling/host.js";
import { skippableDeclarator } from "../../plugin/source.js";
import type { LambdaHost } from "../host.js";
import type { Tier } from "../tier.js";
import { Builder } from "./expressions.js";
import type { ClosureSites } from "./sites.js";

const { enter } = helpers;

const GOES_ON = Symbol("goes on");

/** Gives what the body returns, or else GOES_ON. */
type Execute = (variables: unknown[], account: Account) => unknown;

export function buildStatements(
  host: LambdaHost,
  sites: ClosureSites,
  program: t.Program,
): Tier["run"] | undefined {
  const execute = program.directives.length === 0 && new StatementBuilder(host, sites).buildAll(program.body);
  if (!execute) return undefined;
  const { length } = host.definition.parameters;
  return (args, account) => {
    const result = execute(args.slice(0, length), account);
    return result === GOES_ON ? undefined : result;
  };
}

class StatementBuilder {
  private readonly variables: string[];
  private readonly constants: string[] = [];
  private readonly expressions: Builder;

  constructor(
    host: LambdaHost,
    private readonly sites: ClosureSites,
  ) {
    this.variables = [...host.definition.parameters];
    this.expressions = new Builder(host, sites, this.variables);
  }

  /** `parent` is the site of the statement around them. */
  buildAll(nodes: readonly t.Statement[], parent?: number): Execute | undefined {
    const all: Execute[] = [];
    for (const node of nodes) {
      const isFixed =
        node.type === "VariableDeclaration" && !!partsOf(node)?.[1] && !skippableDeclarator(node);
      const site = this.sites.beginStatement(node, isFixed ? "fixed statement" : "statement", parent);
      const execute = node.type === "IfStatement" ? this.buildIf(node, site) : this.buildSimple(node);
      if (!execute) return undefined;
      all.push(site === undefined ? execute : this.entered(execute, site));
    }
    return (variables, account) => {
      for (const execute of all) {
        const result = execute(variables, account);
        if (result !== GOES_ON) return result;
      }
      return GOES_ON;
    };
  }

  private entered(execute: Execute, site: number): Execute {
    const { table } = this.sites;
    return (variables, account) => {
      account.at = site;
      if (account.attempts.length > 0 && enter(account, table, site)) return account.result;
      return account.skip ? GOES_ON : execute(variables, account);
    };
  }

  private buildIf(node: t.IfStatement, site: number | undefined): Execute | undefined {
    const test = this.expressions.build(node.test);
    const [yes, no] = [node.consequent, node.alternate].map((branch) => {
      const nodes = branch?.type === "BlockStatement" ? branch.body : branch ? [branch] : [];
      // All variables are of one scope.
      return nodes.some(({ type }) => type === "VariableDeclaration")
        ? undefined
        : this.buildAll(nodes, site);
    });
    return test && yes && no && ((variables, account) => (test(variables) ? yes : no)(variables, account));
  }

  private buildSimple(node: t.Statement): Execute | undefined {
    const [name, value] = partsOf(node) ?? [];
    const evaluate = value && this.expressions.build(value);
    if (!evaluate || name === undefined) return evaluate ?? undefined;
    if (node.type === "VariableDeclaration") {
      // One that shadows a name would hide it from the statements before it too.
      if (this.expressions.knows(name)) return undefined;
      this.variables.push(name);
      if (node.kind === "const") this.constants.push(name);
    } else if (!this.variables.includes(name) || this.constants.includes(name)) {
      return undefined;
    }
    const index = this.variables.indexOf(name);
    return (variables) => {
      variables[index] = evaluate(variables);
      return GOES_ON;
    };
  }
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
