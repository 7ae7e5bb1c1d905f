// A saved fix applies only when its fault recurs, which for a statement that throws is a `try`.
//
//   remove:        f();            →  try { f(); } catch {}
//                  const x = f();  →  const x = attempt(() => f(), undefined);
//   add a return:  const x = f();  →  let x; try { x = f(); } catch { return 0; }
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { isStatementSite, skippableDeclarator } from "../plugin/source.js";
import { catchAround } from "./kinds/thrown.js";
import { Refusal } from "./refusal.js";
import { resultOf } from "./repair.js";
import type { Repair } from "./repair.js";
import type { Source } from "./source/source.js";
import { bare, primary, UNARY, parenthesized } from "./text/code.js";
import type { Editor } from "./text/editor.js";
import { layoutAt } from "./text/layout.js";
import type { Layout } from "./text/layout.js";
import { typedLiteral } from "./text/literals.js";

/** The statement of the `rerun` function itself that was running when `thrower` threw. */
export function isThrowingStatement(source: Source, statement: NodePath, thrower: NodePath): boolean {
  let innermost: NodePath | undefined;
  for (const around of thrower.getAncestry()) {
    // Statements of nested functions are not sites.
    if (around.isFunction()) innermost = undefined;
    const isHead = t.isFor(around.parent) && around.key !== "body";
    const isSite = isStatementSite(around.node) && !isHead && !t.isLabeledStatement(around.parent);
    if (isSite || source.isExpressionBody(around)) innermost ??= around;
    if (around === statement) return innermost === statement;
  }
  return false;
}

export function writeStatement(editor: Editor, path: NodePath, repairs: readonly Repair[]): void {
  const texts = repairs.flatMap(({ atom: { type, action } }) =>
    action && "source" in action ? [{ type, text: terminated(action.source) }] : [],
  );
  const replacement = texts.findLast(({ type }) => type === "swap")?.text;
  const added = texts.filter(({ type }) => type === "add").map(({ text }) => text);
  const caught = repairs.find(({ atom: { action } }) => !action || !("source" in action));
  const isExpression = editor.source.isExpressionBody(path);
  const layout = layoutAt(editor.source, path);
  const statements = replacement ? () => [replacement] : statementsFor(editor, path, caught, layout);
  editor.rewrite(path, (code) => {
    const own = isExpression ? layout.end(`return ${bare(code).text}`) : code.text;
    const all = [...added, ...statements(own)];
    if (path === editor.source.expression) return primary(`(() => ${layout.block(...all)})()`);
    return path.inList ? primary(layout.lines(...all)) : { ...primary(layout.block(...all)), isBlock: true };
  });
}

/** What a statement becomes, given its text. */
function statementsFor(
  editor: Editor,
  path: NodePath,
  caught: Repair | undefined,
  layout: Layout,
): (text: string) => string[] {
  if (!caught) return (text) => [text];
  const { node } = path;
  if (node.type === "ClassDeclaration" || (node.type === "VariableDeclaration" && /using/.test(node.kind))) {
    throw new Refusal("what the statement declares cannot be moved into a `try`");
  }
  const handler = handlerOf(editor, path, caught, layout);
  const tried = (text: string): string => `try ${layout.block(text)} catch ${handler}`;
  if (!path.isVariableDeclaration()) {
    awaitReturned(editor, path);
    return (text) => [tried(text)];
  }
  if (!caught.atom.action && skippableDeclarator(node)) {
    catchAround(editor, path.get("declarations.0.init") as NodePath, primary("undefined"));
    return (text) => [text];
  }
  // The variables are declared first, so that they outlive the `try` in which they are assigned.
  const names = path.get("declarations").flatMap((declarator) => toAssignment(editor, declarator));
  const { kind } = path.node;
  const declaration = layout.end(`${kind === "var" ? "var" : "let"} ${names.join(", ")}`);
  return (text) => [...(names.length > 0 ? [declaration] : []), tried(text.slice(kind.length).trimStart())];
}

function handlerOf(editor: Editor, path: NodePath, caught: Repair, layout: Layout): string {
  const returning = (value: string): string => layout.block(layout.end(`return ${value}`));
  if (caught.atom.action) return returning(typedLiteral(resultOf(caught), editor.style).text);
  // The engine skips it in every round of the loop; a `try` would skip it only in those where it throws.
  if (path.find((each) => each.isLoop() || each.isFunction())?.isLoop()) {
    throw new Refusal("it skips a loop, or a statement in one");
  }
  const body = path.getFunctionParent()?.node.body;
  const isLast = body === path.node || (t.isBlockStatement(body) && body.body.at(-1) === path.node);
  const endsTypedFunction = editor.style.isTypeScript && isLast && !path.isExpressionStatement();
  return endsTypedFunction ? returning(typedLiteral({ type: "undefined" }, editor.style).text) : "{}";
}

/** A promise that is only returned would reject outside the `try`. */
function awaitReturned(editor: Editor, path: NodePath): void {
  const returned = path.isReturnStatement() ? (path.get("argument") as NodePath) : path;
  if (!returned.isExpression() || returned.isAwaitExpression() || !path.getFunctionParent()?.node.async)
    return;
  editor.rewrite(returned, (code) => ({ text: `await ${parenthesized(code, UNARY)}`, precedence: UNARY }));
}

/** Leaves a declarator as an assignment, and gives what has to be declared for it. */
function toAssignment(editor: Editor, declarator: NodePath<t.VariableDeclarator>): string[] {
  const { source, style } = editor;
  const { id } = declarator.node;
  const { typeAnnotation } = id as t.Identifier;
  if (typeAnnotation) editor.replace(typeAnnotation.start!, typeAnnotation.end!, "");
  if (id.type === "ObjectPattern") editor.wrap(declarator, declarator, "(", ")");
  // TypeScript has to be told that the variable may be used as it was.
  if (id.type === "Identifier" && typeAnnotation) {
    return [`${id.name}${style.isTypeScript ? "!" : ""}${source.textOf(typeAnnotation)}`];
  }
  const names = Object.keys(t.getBindingIdentifiers(id));
  const untyped = style.isTypeScript && names.find((name) => isUsedOutOfFlow(declarator, name));
  if (untyped) throw new Refusal(`TypeScript could no longer infer the type of ${untyped}`);
  return names;
}

/** A variable with no annotation has a type only where TypeScript can follow its assignment. */
function isUsedOutOfFlow({ scope }: NodePath, name: string): boolean {
  const binding = scope.getBinding(name)!;
  const owner = scope.getFunctionParent()?.path;
  return binding.referencePaths.some((use) => {
    const user = use.findParent((each) => each === owner || each.isFunctionDeclaration() || each.isClass());
    return user !== owner || (!binding.constant && use.getFunctionParent() !== owner);
  });
}

/** Statements as text, ended so that whatever follows is a new one. */
function terminated(text: string): string {
  if (/\/\/|<!--/.test(text)) return `${text}\n;`;
  return text.trimEnd().endsWith(";") ? text : `${text};`;
}
