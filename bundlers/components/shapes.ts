// Vue and Svelte give some code a meaning by its shape, which the plugin's rewrites must not take from it.
import { traverse } from "@babel/core";
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import { isCall, isMember, isNamed, unwrap } from "../../plugin/syntax.js";

const RUNES = ["$state", "$derived", "$effect", "$props", "$bindable", "$inspect", "$host"];

/** A statement that starts with one of these is taken apart, and its pieces are run elsewhere. */
const DISMANTLED = ["$props", "$inspect", "defineProps", "withDefaults"];

export function usesRunes(ast: t.File): boolean {
  let uses = false;
  t.traverseFast(ast, (node) => void (uses ||= isCall(node) && RUNES.includes(rootName(node))));
  return uses;
}

/** The name that a chain of members and calls starts with. */
function rootName(expression: t.Node): string {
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
  const hideIfDismantled = (path: NodePath, values: (t.Node | null | undefined)[]): void => {
    if (values.some((value) => value && DISMANTLED.includes(rootName(value)))) hidden.push(path);
  };
  traverse(ast, {
    AssignmentExpression(path) {
      if (path.node.operator !== "=") hideIfWatched(path, path.node.left);
    },
    UpdateExpression: (path) => hideIfWatched(path, path.node.argument),
    ExpressionStatement: (path) => hideIfDismantled(path, [path.node.expression]),
    VariableDeclaration(path) {
      const values = path.node.declarations.map(({ init }) => init);
      if (path.parentPath.isProgram()) hideIfDismantled(path, values);
    },
    CallExpression: { exit: giveOwnTemporaries },
  });
  const covers = new Map(hidden.map(({ node }) => cover(node)));
  return () => t.traverseFast(ast, (node) => covers.get(node)?.());
}

/** Turns a node, in place, into a function that holds it and that the plugin leaves alone. */
function cover(node: t.Node): [cover: t.Node, uncover: () => void] {
  const become = (other: t.Node): void => {
    for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
    Object.assign(node, other);
  };
  const original = { ...node };
  const statement = t.isStatement(original) ? original : t.expressionStatement(original as t.Expression);
  const body = t.blockStatement([statement], [t.directive(t.directiveLiteral("use no robust"))]);
  const arrow = t.arrowFunctionExpression([], body);
  become({ ...(t.isStatement(original) ? t.expressionStatement(arrow) : arrow), loc: original.loc });
  return [node, () => become(original)];
}

/**
 *   $derived(a / b)      →  $derived.by(() => a / b)      It runs in the midst of whichever code reads it.
 *   field = $state(f())  →  field = $state((() => f())())  The plugin would wrap the rune itself.
 */
function giveOwnTemporaries({ node, parent }: NodePath<t.CallExpression>): void {
  const [value] = node.arguments;
  if (!RUNES.includes(rootName(node)) || !t.isExpression(value) || t.isFunction(value) || awaits(value))
    return;
  const arrow = Object.assign(t.arrowFunctionExpression([], value), { loc: value.loc });
  if (isNamed(node.callee, "$derived")) {
    node.callee = t.memberExpression(node.callee as t.Identifier, t.identifier("by"));
    node.arguments[0] = arrow;
  } else if (t.isClassProperty(parent) || t.isClassPrivateProperty(parent)) {
    node.arguments[0] = t.callExpression(arrow, []);
  }
}

function awaits(value: t.Node): boolean {
  let found = false;
  t.traverseFast(value, (node) => {
    found ||= node.type === "AwaitExpression";
    return t.isFunction(node) ? t.traverseFast.skip : undefined;
  });
  return found;
}
