// What Svelte needs beyond the table of shapes, which cannot tell a component from any other file.
import { traverse } from "@babel/core";
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import { isCall, isMember, isNamed, RUNE, unwrap } from "../../plugin/source.js";

export function usesRunes(ast: t.File): boolean {
  let uses = false;
  t.traverseFast(ast, (node) => void (uses ||= isCall(node) && RUNE.test(rootName(node))));
  return uses;
}

/** The name that a chain of members and calls starts with. */
export function rootName(expression: t.Node): string {
  const node = unwrap(expression);
  if (isMember(node)) return rootName(node.object);
  if (isCall(node)) return rootName(node.callee);
  return node.type === "Identifier" ? node.name : "";
}

/**
 * Makes a script safe to rewrite, and returns what to call once it has been. `watchesAssignments` is for Svelte
 * without runes, which updates the page for `a.b.n += 1` only if it can see the `a`. It always does so for a `$store`.
 */
export function protectShapes(ast: t.File, watchesAssignments: boolean): () => void {
  const hidden: NodePath[] = [];
  const hideIfWatched = (path: NodePath, target: t.Node): void => {
    const name = isMember(unwrap(target)) ? rootName(target) : "";
    const binding = path.scope.getBinding(name);
    const isState = binding ? watchesAssignments && binding.scope.path.isProgram() : name.startsWith("$");
    if (isState) hidden.push(path);
  };
  traverse(ast, {
    AssignmentExpression(path) {
      if (path.node.operator !== "=") hideIfWatched(path, path.node.left);
    },
    UpdateExpression: (path) => hideIfWatched(path, path.node.argument),
    CallExpression: { exit: giveOwnTemporaries },
  });
  const covers = new Map(hidden.map(({ node }) => cover(node)));
  return () => t.traverseFast(ast, (node) => covers.get(node)?.());
}

/** Turns an expression, in place, into a function that holds it and that the plugin leaves alone. */
function cover(node: t.Node): [cover: t.Node, uncover: () => void] {
  const become = (other: t.Node): void => {
    for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
    Object.assign(node, other);
  };
  const original = { ...node };
  const statement = t.expressionStatement(original as t.Expression);
  const body = t.blockStatement([statement], [t.directive(t.directiveLiteral("use no robust"))]);
  become({ ...t.arrowFunctionExpression([], body), loc: original.loc });
  return [node, () => become(original)];
}

/**
 * A derived value is computed in the midst of whichever code reads it, so it cannot share that code's temporaries.
 *
 *   $derived(a / b)  →  $derived.by(() => a / b)
 */
function giveOwnTemporaries({ node }: NodePath<t.CallExpression>): void {
  const [value] = node.arguments;
  if (!isNamed(node.callee, "$derived") || !t.isExpression(value) || t.isFunction(value) || awaits(value))
    return;
  node.callee = t.memberExpression(node.callee as t.Identifier, t.identifier("by"));
  node.arguments[0] = Object.assign(t.arrowFunctionExpression([], value), { loc: value.loc });
}

function awaits(value: t.Node): boolean {
  let found = false;
  t.traverseFast(value, (node) => {
    found ||= node.type === "AwaitExpression";
    return t.isFunction(node) ? t.traverseFast.skip : undefined;
  });
  return found;
}
