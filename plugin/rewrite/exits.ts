// Leads all of a body's returns to one place, where the wrapper can end the call. By then every `finally` of the
// body has run and every iterator is closed, so nothing more can fault or throw.
//
//   if (a) return b; return c;  →  _exit: { if (a) { _returned = b; break _exit; } _returned = c; }
import type * as t from "@babel/types";
import { forEachChild, isFunction } from "../syntax.js";
import { undefinedValue } from "./build.js";
import type { Rewriter } from "./rewriter.js";
import { assign } from "./temporaries.js";

/** A statement that runs `body`, and leaves what it returns in `_returned`. */
export function withOneExit(rewriter: Rewriter, body: t.Statement[]): t.Statement {
  const { t } = rewriter;
  const store = (node?: t.ReturnStatement): t.Statement => {
    const value = node?.argument ?? undefinedValue(t);
    const statement = t.expressionStatement(assign(rewriter, rewriter.id("returned"), value));
    return node ? Object.assign(t.inheritsComments(statement, node), { loc: node.loc }) : statement;
  };
  let hasEarlyReturn = false;
  const redirect = (node: t.Node): void => {
    if (node.type === "ReturnStatement") {
      hasEarlyReturn = true;
      const jump = t.blockStatement([store(node), t.breakStatement(rewriter.id("exit"))]);
      Object.assign(t.removeComments(node), jump, { argument: undefined, loc: undefined });
    } else if (!isFunction(node) && !t.isExpression(node)) {
      forEachChild(t, node, redirect);
    }
  };

  const last = body.at(-1);
  const statements = last?.type === "ReturnStatement" ? body.slice(0, -1) : [...body];
  statements.forEach(redirect);
  if (last?.type === "ReturnStatement") statements.push(store(last));
  // A `finally` may have cancelled a return, whose value would still be there.
  else if (hasEarlyReturn) statements.push(store());
  const block = t.blockStatement(statements);
  return hasEarlyReturn ? t.labeledStatement(rewriter.id("exit"), block) : block;
}
