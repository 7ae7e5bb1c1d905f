// Leads all of a body's returns to one place, where the wrapper can end the call. By then every `finally` of the
// body has run and every iterator is closed, so nothing more can fault or throw.
//
//   if (a) return b; return c;  →  _exit: { if (a) { _returned = b; break _exit; } _returned = c; }
import type * as t from "@babel/types";
import { forEachChild, isFunction, isJsx, unwrap } from "../syntax.js";
import type { Types } from "../syntax.js";
import { undefinedValue } from "./build.js";
import type { Rewriter } from "./rewriter.js";
import { assign } from "./temporaries.js";

/** Statements that run `body`, and leave what it returns in `_returned`. */
export function withOneExit(rewriter: Rewriter, body: t.Statement[]): t.Statement[] {
  const { t } = rewriter;
  const last = body.at(-1);
  const tail = last?.type === "ReturnStatement" ? last : undefined;
  const statements = tail ? body.slice(0, -1) : [...body];
  const early = returnsIn(t, statements);
  for (const node of early) replace(t, node, [store(rewriter, node), t.breakStatement(rewriter.id("exit"))]);
  const hasEarlyReturn = early.length > 0;
  // A `finally` may have cancelled a return, whose value would still be there.
  if (tail || hasEarlyReturn) statements.push(store(rewriter, tail));
  return hasEarlyReturn
    ? [t.labeledStatement(rewriter.id("exit"), t.blockStatement(statements))]
    : statements;
}

/**
 * For a body that has to stay out of any block: `end` runs at each of its exits, before JSX and after any other result.
 *
 *   if (a) return b; return <p />;  →  if (a) { _returned = b; END; return _returned; } END; return <p />;
 */
export function withEndAtEachExit(
  rewriter: Rewriter,
  body: t.Statement[],
  end: () => t.Statement[],
): t.Statement[] {
  const { t } = rewriter;
  const exit = (node: t.ReturnStatement): t.Statement[] =>
    isJsxResult(node.argument)
      ? [...end(), { ...node }]
      : [store(rewriter, node), ...end(), t.returnStatement(rewriter.id("returned"))];
  const statements = body.flatMap((statement) => {
    if (statement.type === "ReturnStatement") return exit(statement);
    for (const node of returnsIn(t, [statement])) replace(t, node, exit(node));
    return statement;
  });
  return body.some(({ type }) => type === "ReturnStatement") ? statements : [...statements, ...end()];
}

/** JSX, or a `?:` with JSX for a branch. */
export function isJsxResult(result: t.Node | null | undefined): boolean {
  const node = result && unwrap(result);
  if (node?.type !== "ConditionalExpression") return !!node && isJsx(node);
  return isJsx(unwrap(node.consequent)) || isJsx(unwrap(node.alternate));
}

export const returnsJsx = (t: Types, body: t.BlockStatement): boolean =>
  returnsIn(t, body.body).some(({ argument }) => isJsxResult(argument));

/** The returns of a function's own statements. */
function returnsIn(t: Types, statements: t.Statement[]): t.ReturnStatement[] {
  const found: t.ReturnStatement[] = [];
  const search = (node: t.Node): void => {
    if (node.type === "ReturnStatement") found.push(node);
    else if (!isFunction(node) && !t.isExpression(node)) forEachChild(t, node, search);
  };
  statements.forEach(search);
  return found;
}

function replace(t: Types, node: t.ReturnStatement, statements: t.Statement[]): void {
  Object.assign(t.removeComments(node), t.blockStatement(statements), {
    argument: undefined,
    loc: undefined,
  });
}

function store(rewriter: Rewriter, node: t.ReturnStatement | undefined): t.Statement {
  const { t } = rewriter;
  const value = node?.argument ?? undefinedValue(t);
  const statement = t.expressionStatement(assign(rewriter, rewriter.id("returned"), value));
  return node ? Object.assign(t.inheritsComments(statement, node), { loc: node.loc }) : statement;
}
