// V8 counts the code after a `return`, `await` or the like only as far as the next branch. Past that, code takes the
// count of the block around it, so after a branch of ours, what never ran would pass for covered. These make it count:
//
//   const a = OURS, b = 1; f();  →  const a = OURS; {} const b = 1; f();
//   f(OURS, a || b)              →  f(OURS, 1 ? a || b : 0)
import type * as t from "@babel/types";
import { isFunction } from "../syntax.js";
import type { Types } from "../syntax.js";
import { mapChildren } from "./children.js";
import { isBranching, placed } from "./scaffolding.js";
import type { Scaffolding } from "./scaffolding.js";

export function recount(types: Types, program: t.Program, { arms }: Scaffolding): void {
  const ours = new Set(arms.map(({ parent }) => parent).filter(isBranching));
  let isStale = false;

  function counted(node: t.LogicalExpression, place: t.SourceLocation): t.Expression {
    const parent = types.conditionalExpression(types.numericLiteral(1), node, types.numericLiteral(0));
    arms.push({ parent, key: "consequent", place }, { parent, key: "alternate", place });
    return placed(types, parent, place);
  }

  function walkStatement(statement: t.Node): t.Node[] {
    const declarators = statement.type === "VariableDeclaration" ? statement.declarations : [];
    isStale = false;
    if (declarators.length === 0) walk(statement);
    for (const [index, declarator] of declarators.entries()) {
      if (isStale) {
        const rest = types.variableDeclaration(
          (statement as t.VariableDeclaration).kind,
          declarators.splice(index),
        );
        return [statement, types.blockStatement([]), ...walkStatement(rest)];
      }
      walk(declarator);
    }
    return isStale ? [statement, types.blockStatement([])] : [statement];
  }

  function walk(node: t.Node, parent?: t.Node): t.Node {
    const wasStale = isStale;
    if (isFunction(node)) isStale = false;
    mapChildren(types, node, (child, _, isListed) =>
      isListed && types.isStatement(child) ? walkStatement(child) : walk(child, node),
    );
    if (isFunction(node)) isStale = wasStale;
    else if (ours.has(node)) isStale = true;
    else if (wasStale && node.type === "LogicalExpression" && node.loc && parent?.type !== node.type)
      return counted(node, node.loc);
    return node;
  }

  // The top of a file is left as it is: components sort what is there, and it seldom stops halfway.
  for (const statement of program.body) {
    isStale = false;
    walk(statement);
  }
}
