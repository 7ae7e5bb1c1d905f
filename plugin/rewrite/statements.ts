// Under `rerun`, each statement says that it is running, and lets atoms return before it or skip it.
//
//   f();  →  if (_at = 1, _account && _enter(_account, _sites, 1)) return _account.result;
//            if (!_account?.skip) f();
import type * as t from "@babel/types";
import { isAnonymous } from "../syntax.js";
import { sequence, undefinedValue } from "./build.js";
import { isKeptDeclarator } from "./kept.js";
import { locate } from "./rewriter.js";
import type { Rewriter } from "./rewriter.js";

const CAN_THROW =
  /^((Expression|Return|Throw|If|For|ForIn|ForOf|While|DoWhile|Switch|Labeled|With)Statement)$/;

export const isStatementSite = (node: t.Node): node is t.Statement =>
  node.type === "VariableDeclaration"
    ? node.declarations.some(({ init }) => init)
    : node.type === "ClassDeclaration" || CAN_THROW.test(node.type);

export function isTracked(
  { region }: Rewriter,
  node: t.Node,
  parent: t.Node,
  key: string,
): node is t.Statement {
  if (region.mode !== "rerun" || !region.isOwnBody) return false;
  // A loop's head is no statement, and a label must stay directly on its loop.
  return key !== "init" && key !== "left" && parent.type !== "LabeledStatement" && isStatementSite(node);
}

/** The one variable of a declaration that can be skipped, which leaves it undefined. */
export function skippableDeclarator(node: t.Node): t.VariableDeclarator | undefined {
  if (node.type !== "VariableDeclaration" || node.declarations.length > 1) return undefined;
  const [declarator] = node.declarations;
  // An enum may be built from such a constant, which cannot throw anyway.
  if (node.kind === "const" && /^(Numeric|String)Literal$/.test(declarator.init!.type)) return undefined;
  return declarator.id.type === "Identifier" && !isAnonymous(declarator.init!) ? declarator : undefined;
}

export function trackStatement(rewriter: Rewriter, node: t.Statement): t.Statement[] {
  const { t } = rewriter;
  const skippable = skippableDeclarator(node);
  const declarator = skippable && !isKeptDeclarator(rewriter, skippable) ? skippable : undefined;
  const isFixed = node.type.endsWith("Declaration") && !declarator;
  const site = rewriter.addSite(node, "statement", isFixed ? "fixed statement" : "statement");
  let statement = rewriter.within({ ...rewriter.region, statement: site }, () =>
    rewriter.visit<t.Statement>(node),
  );
  if (rewriter.region.frame!.isEntered) return [statement];
  markLoop(rewriter, statement, site);

  const field = (name: string): t.Expression =>
    t.optionalMemberExpression(rewriter.account(), t.identifier(name), false, true);
  // Coverage tools need a place on an initialiser, and fail on an `if` directly under one that has none.
  if (declarator) {
    const init = declarator.init!;
    declarator.init = locate(t.conditionalExpression(field("skip"), undefinedValue(t), init), init);
  } else if (!isFixed) {
    statement = t.ifStatement(t.unaryExpression("!", field("skip")), t.blockStatement([statement]));
  }

  const enter = rewriter.helper("enter", [rewriter.account(), ...rewriter.address(site)]);
  const returns = sequence(t, [mark(rewriter, site)], t.logicalExpression("&&", rewriter.account(), enter));
  const entry = t.ifStatement(returns, t.returnStatement(field("result")));
  return [entry, ...(rewriter.region.frame!.splice?.(site, [statement]) ?? [statement])];
}

/** A `finally` runs while an exception is on its way, and must not take the blame for it. */
export function keepMarkThrough(rewriter: Rewriter, finalizer: t.BlockStatement): void {
  const { t } = rewriter;
  finalizer.body = [
    t.variableDeclaration("const", [t.variableDeclarator(rewriter.id("was"), position(rewriter))]),
    ...finalizer.body,
    t.expressionStatement(t.assignmentExpression("=", position(rewriter), rewriter.id("was"))),
  ];
}

/** A loop's head runs again after the statements of its body. */
function markLoop(rewriter: Rewriter, statement: t.Statement, site: number): void {
  const { t } = rewriter;
  const marked = (head: t.Expression): t.Expression => sequence(t, [mark(rewriter, site)], head);
  if (statement.type === "LabeledStatement") {
    markLoop(rewriter, statement.body, site);
  } else if (statement.type === "ForInStatement" || statement.type === "ForOfStatement") {
    statement.body = t.blockStatement([statement.body, t.expressionStatement(mark(rewriter, site))]);
  } else if (statement.type === "ForStatement" && statement.update) {
    statement.update = marked(statement.update);
  } else if (/^(For|While|DoWhile)Statement$/.test(statement.type) && "test" in statement && statement.test) {
    statement.test = marked(statement.test);
  }
}

function mark(rewriter: Rewriter, site: number): t.Expression {
  return rewriter.t.assignmentExpression("=", position(rewriter), rewriter.t.numericLiteral(site));
}

function position(rewriter: Rewriter): t.Identifier | t.MemberExpression {
  const { t, region } = rewriter;
  return region.frame!.hosted
    ? t.memberExpression(rewriter.id("account"), t.identifier("at"))
    : rewriter.id("at");
}
