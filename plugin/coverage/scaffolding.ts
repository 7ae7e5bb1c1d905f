// Tells what the rewrites built from what the user wrote. Istanbul's plugin counts each node that has a place, so
// our branches lose theirs, and a sequence keeps it for the statement or branch of the user's that they stand in.
//
//   const half = n / 2  →  const half = (0, n === void 0 ? _operateAt(n, 2, 0) : n / 2)
//
// A statement or function that a rewrite gave a place stands for one of the user's, and is counted.
import type * as t from "@babel/types";
import { forEachChild, isAnonymous } from "../syntax.js";
import type { Children, Types } from "../syntax.js";
import { mapChildren } from "./children.js";
import type { Original } from "./original.js";

/** The expressions that coverage tools count, as a statement or as a branch. */
const COUNTED: Partial<Record<t.Node["type"], readonly string[]>> = {
  ArrowFunctionExpression: ["body"],
  AssignmentPattern: ["right"],
  ClassPrivateProperty: ["value"],
  ClassProperty: ["value"],
  ConditionalExpression: ["test", "consequent", "alternate"],
  ExpressionStatement: ["expression"],
  LogicalExpression: ["left", "right"],
  VariableDeclarator: ["init"],
};

const NEXT_NODE_HINT = /\bignore\s+(next|if|else)\b/;

/** One of those expressions, in a node of ours that shares its line with the user's code. */
export interface Arm {
  readonly parent: t.Node;
  readonly key: string;
  readonly place: t.SourceLocation;
}

export interface Scaffolding {
  /** Those with nothing of the user's in them, but for nested statements. */
  readonly statements: t.Node[];
  readonly arms: Arm[];
}

export const isBranching = ({ type }: t.Node): boolean =>
  type === "ConditionalExpression" || type === "LogicalExpression";

/** A constant that maps to the start of a place, as does what follows it until that has a place of its own. */
export function marker(types: Types, { start, filename }: t.SourceLocation): t.Expression {
  const loc = { start, end: start, filename, identifierName: undefined };
  return Object.assign(types.numericLiteral(0), { loc });
}

/** `(0, node)`, which has the place whatever `node` maps to. */
export function placed(types: Types, node: t.Expression, place: t.SourceLocation): t.Expression {
  const sequence = types.inheritsComments(types.sequenceExpression([marker(types, place), node]), node);
  types.removeComments(node);
  return Object.assign(sequence, { loc: { ...place, identifierName: undefined } });
}

export function findScaffolding(types: Types, program: t.Program, original: Original): Scaffolding {
  const found: Scaffolding = { statements: [], arms: [] };
  const isStatement = (node: t.Node): boolean => types.isStatement(node) || node.type === "CatchClause";

  /** A chain of `||` is one branch, and a long one must not grow deeper. */
  const continuesOurs = (parent: t.Node, child: t.Node): boolean =>
    parent.type === "LogicalExpression" && child.type === parent.type && !original.has(parent);

  function holdsSource(node: t.Node): boolean {
    let holds = original.has(node);
    forEachChild(types, node, (child) => (holds ||= !isStatement(child) && holdsSource(child)));
    return holds;
  }

  /** Gives what now stands for a child of the user's node that child's place. */
  function restorePlace(node: t.Node, key: string, child: t.Node): t.Node {
    // Istanbul would take the user's `a || b` for a part of our `??`.
    if (continuesOurs(node, child) && original.has(child) && child.loc)
      return placed(types, child as t.Expression, child.loc);
    const place = original.placeOfChild(node, key);
    if (!place) return child;
    if (child.type === "BlockStatement") child.loc ??= place;
    if (!types.isExpression(child) || !COUNTED[node.type]?.includes(key) || isAnonymous(child)) return child;
    // A chain of `&&` must stay one branch, and its first operand will see to its start.
    const isKept = (original.has(child) && isBranching(child)) || original.beginsAsWritten(node, key);
    return isKept ? child : placed(types, child, place);
  }

  /** Hides a statement of ours, and goes on with the statements in it. */
  function hide(node: t.Node, around: t.SourceLocation): void {
    node.loc = undefined;
    forEachChild(types, node, (child) => (isStatement(child) ? walk(child, around) : hide(child, around)));
  }

  function walk(node: t.Node, around: t.SourceLocation, parent?: t.Node): t.Node {
    const place = node.loc ?? around;
    // The declarator of a loop's head is no statement until a rewrite moves it and gives it a value.
    const isOurs =
      !original.has(node) || (node.type === "VariableDeclarator" && original.hasGained(node, "init"));
    // It also leads the next node, and printed here it would apply to what we put between them.
    node.trailingComments &&= node.trailingComments.filter(({ value }) => !NEXT_NODE_HINT.test(value));
    if (isOurs && isStatement(node) && !node.loc && !holdsSource(node)) {
      found.statements.push(node);
      hide(node, place);
      return node;
    }
    mapChildren(types, node, (child, key, isListed) =>
      walk(isListed ? child : restorePlace(node, key, child), place, node),
    );
    if (!isOurs || !COUNTED[node.type] || node.type === "ExpressionStatement") return node;
    for (const key of COUNTED[node.type]!) {
      const child = (node as unknown as Children)[key] as t.Node | undefined;
      if (key !== "test" && child && !continuesOurs(node, child))
        found.arms.push({ parent: node, key, place });
    }
    node.loc = undefined;
    return isBranching(node) && !(parent && continuesOurs(parent, node))
      ? placed(types, node as t.Expression, place)
      : node;
  }

  walk(program, program.loc!);
  return found;
}
