// Leads all of a body's returns to one place, where the wrapper can end the call. By then every `finally` of the
// body has run and every iterator is closed, so nothing more can fault or throw.
//
//   if (a) return b; return c;  →  _exit: { if (a) { _returned = b; break _exit; } _returned = c; }
import type * as t from "@babel/types";
import { forEachChild, isFunction } from "../syntax.js";
import { undefinedValue } from "./build.js";
import type { Rewriter } from "./rewriter.js";
import { assign } from "./temporaries.js";

/** Statements that run `body`, and leave what it returns in `_returned`. */
export function withOneExit(rewriter: Rewriter, body: t.Statement[]): t.Statement[] {
  const { t } = rewriter;
  const last = body.at(-1);
  const tail = last?.type === "ReturnStatement" ? last : undefined;
  const statements = tail ? body.slice(0, -1) : [...body];
  const hasEarlyReturn = replaceReturns(rewriter, statements, () => [t.breakStatement(rewriter.id("exit"))]);
  // A `finally` may have cancelled a return, whose value would still be there.
  if (tail || hasEarlyReturn) statements.push(store(rewriter, tail));
  return hasEarlyReturn
    ? [t.labeledStatement(rewriter.id("exit"), t.blockStatement(statements))]
    : statements;
}

/** Makes each return store its value and go on with `next`. Says whether there was any. */
export function replaceReturns(rewriter: Rewriter, body: t.Statement[], next: () => t.Statement[]): boolean {
  const { t } = rewriter;
  let isFound = false;
  const replace = (node: t.Node): void => {
    if (node.type === "ReturnStatement") {
      isFound = true;
      const block = t.blockStatement([store(rewriter, node), ...next()]);
      Object.assign(t.removeComments(node), block, { argument: undefined, loc: undefined });
    } else if (!isFunction(node) && !t.isExpression(node)) {
      forEachChild(t, node, replace);
    }
  };
  body.forEach(replace);
  return isFound;
}

function store(rewriter: Rewriter, node: t.ReturnStatement | undefined): t.Statement {
  const { t } = rewriter;
  const value = node?.argument ?? undefinedValue(t);
  const statement = t.expressionStatement(assign(rewriter, rewriter.id("returned"), value));
  return node ? Object.assign(t.inheritsComments(statement, node), { loc: node.loc }) : statement;
}
