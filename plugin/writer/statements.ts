// A saved fix applies only when its fault recurs, which for a statement that throws is a `try`.
//
//   remove:        f();            →  try { f(); } catch {}
//   add a return:  const x = f();  →  let x; try { x = f(); } catch { return 0; }
import * as t from "@babel/types";
import type { AtomRecord } from "../../runtime/tooling.js";
import { isStatementSite } from "../rewrite/statements.js";
import { isFunction } from "../syntax.js";
import { siblingsIn } from "./editor.js";
import type { Editor } from "./editor.js";
import { isBareBody } from "./index-sites.js";
import type { Found } from "./index-sites.js";
import { resultOf } from "./operations.js";
import { Refusal } from "./refusal.js";

/** The statement of the `rerun` function itself that was running when `thrower` threw. */
export function isThrowingStatement(statement: Found, thrower: Found): boolean {
  let innermost: Found | undefined;
  for (let around: Found | undefined = thrower; around; around = around.parent) {
    // Statements of nested functions are not sites.
    if (isFunction(around.node)) innermost = undefined;
    const isHead = t.isFor(around.parent?.node) && around.parent.node.body !== around.node;
    const isLabelled = around.parent?.node.type === "LabeledStatement";
    if ((isStatementSite(around.node) && !isHead && !isLabelled) || isBareBody(around)) innermost ??= around;
    if (around === statement) return innermost === statement;
  }
  return false;
}

export function writeStatement(editor: Editor, found: Found, atoms: readonly AtomRecord[]): void {
  const { node, parent } = found;
  const texts = atoms.flatMap(({ type, action }) =>
    action && "source" in action ? [{ type, text: action.source }] : [],
  );
  const replacement = texts.findLast(({ type }) => type === "swap");
  const caught = atoms.find(({ action }) => !action || !("source" in action));
  const handler = caught && handlerOf(editor, found, caught);
  if (
    handler &&
    (node.type === "ClassDeclaration" || (node.type === "VariableDeclaration" && /using/.test(node.kind)))
  ) {
    throw new Refusal("what the statement declares cannot be moved into a `try`");
  }

  const isBare = isBareBody(found);
  if (replacement) {
    editor.replaceWhole(node, terminated(replacement.text));
  } else {
    const returned = isBare ? node : node.type === "ReturnStatement" ? node.argument : undefined;
    // A promise that is only returned would reject outside the `try`.
    if (handler && returned && functionAround(found)?.async) editor.wrap(returned, "await (", ")");
    if (isBare) editor.wrap(node, "return ", ";");
    if (handler && node.type === "VariableDeclaration") catchDeclaration(editor, node, handler);
    else if (handler) editor.wrap(node, "try { ", ` } ${handler}`);
  }
  const added = texts.filter(({ type }) => type === "add").map(({ text }) => `${terminated(text)} `);
  editor.wrap(node, added.join(""), "");

  if (isBare) editor.wrap(node, parent ? "{ " : "(() => { ", parent ? " }" : " })()");
  else if (siblingsIn(parent?.node).length === 0) editor.wrap(node, "{ ", " }");
  else if (texts.length > 0) editor.guard(found);
}

function functionAround({ parent }: Found): t.Function | undefined {
  return parent && (isFunction(parent.node) ? parent.node : functionAround(parent));
}

function handlerOf(editor: Editor, found: Found, { action }: AtomRecord): string {
  if (action) return `catch { return ${resultOf(action)}; }`;
  for (let around: Found | undefined = found; around && !isFunction(around.node); around = around.parent) {
    // The engine skips it in every round of the loop; a `try` would skip it only in those where it throws.
    if (t.isLoop(around.node)) throw new Refusal("it skips a loop, or a statement in one");
  }
  const body = functionAround(found)?.body;
  const isLast = body === found.node || siblingsIn(body).at(-1) === found.node;
  const endsTypedFunction = editor.isTypeScript && isLast && found.node.type !== "ExpressionStatement";
  return endsTypedFunction ? "catch { return undefined as any; }" : "catch {}";
}

/** Declares the variables first, so that they outlive the `try` in which they are assigned. */
function catchDeclaration(editor: Editor, node: t.VariableDeclaration, handler: string): void {
  const names = node.declarations.flatMap(({ id, init }) => {
    const { typeAnnotation } = id as t.Identifier;
    if (typeAnnotation) editor.replace(typeAnnotation.start!, typeAnnotation.end!, "");
    // TypeScript has to be told that the variable may be used as it was.
    if (id.type === "Identifier" && typeAnnotation)
      return [`${id.name}${editor.isTypeScript ? "!" : ""}${editor.textOf(typeAnnotation)}`];
    if (id.type !== "Identifier") editor.wrap({ start: id.start, end: init!.end }, "(", ")");
    return Object.keys(t.getBindingIdentifiers(id)).map((name) => editor.parameter(name));
  });
  const declaration = names.length > 0 ? `${node.kind === "var" ? "var" : "let"} ${names.join(", ")}; ` : "";
  editor.replace(node.start!, node.start! + node.kind.length, `${declaration}try {`);
  editor.wrap(node, "", ` } ${handler}`);
}

/** Statements as text, ended so that whatever follows is a new one. */
function terminated(text: string): string {
  if (/\/\/|<!--/.test(text)) return `${text}\n;`;
  return text.trimEnd().endsWith(";") ? text : `${text};`;
}
