// A pattern with no expression of its own takes a default. That does not cover null, for which it has to move out.
//
//   ({ p }) => { … }         →  ({ p } = {}) => { … }
//   const { a: { p } } = v;  →  const { a } = v; const { p } = a ?? {};
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { nameOfKey } from "../../../plugin/source.js";
import type { Pattern } from "../../../plugin/source.js";
import { Refusal } from "../../refusal.js";
import { canSkip } from "../../source/effects.js";
import { binary, coalesced, primary } from "../../text/code.js";
import type { Code } from "../../text/code.js";
import type { Editor } from "../../text/editor.js";
import { movedTo } from "../../text/layout.js";

export const takesDefault = ({ parent }: NodePath): boolean =>
  !t.isVariableDeclarator(parent) && !t.isFor(parent) && !t.isCatchClause(parent);

export function addDefault(editor: Editor, path: NodePath<Pattern>, fallback: Code, isEmpty: boolean): void {
  const { node } = path;
  const type = t.isObjectPattern(node) && t.isTSTypeAnnotation(node.typeAnnotation) && node.typeAnnotation;
  const typeName =
    type && t.isTSTypeReference(type.typeAnnotation) ? editor.source.textOf(type.typeAnnotation) : "never";
  // TypeScript would find that an empty default lacks what the pattern takes.
  const value = editor.style.isTypeScript && isEmpty ? binary(fallback, "as", primary(typeName)) : fallback;
  editor.wrap(path, path, "", ` = ${value.text}`);
}

/** Leaves a name in the pattern's place, and takes that apart in a declaration of its own. */
export function moveOut(editor: Editor, path: NodePath<Pattern>, fallback: Code): void {
  const owner = path.findParent(
    (each) => !/Pattern$|^(ObjectProperty|RestElement|VariableDeclarator)$/.test(each.type),
  )!;
  const next = statementAfter(owner);
  if (!next || !canMove(path, owner, next)) {
    throw new Refusal(
      "a default would not do for its pattern, which cannot move to a declaration of its own",
    );
  }
  if (editor.style.isTypeScript && givesItsType(path, owner)) {
    throw new Refusal("its pattern would have to move, and the parameter's type is inferred from it");
  }
  const part = path.parentPath.isAssignmentPattern() ? path.parentPath : path;
  const property = part.parentPath.isObjectProperty({ computed: false }) ? part.parentPath : undefined;
  const key = property && nameOfKey((property.node as t.ObjectProperty).key);
  const name = editor.freeName(next, key && t.isValidIdentifier(key) ? key : "value");
  const { start, end, typeAnnotation } = path.node;
  editor.rewrite(path, () => primary(name + (typeAnnotation ? editor.source.textOf(typeAnnotation) : "")));
  // The `??` does the work of an empty default, which in a parameter also says that it is optional.
  if (part.isAssignmentPattern() && !part.inList && editor.source.textOf(part.node.right) === fallback.text) {
    editor.rewrite(part, () => primary(name));
  }
  if (property && name === key) editor.rewrite(property, () => editor.codeOf(part));
  const isAssigned = bindingsOf(path).some(({ constant }) => !constant);
  const kind = owner.isVariableDeclaration() ? owner.node.kind : isAssigned ? "let" : "const";
  editor.precede(next, () => {
    const written = editor.textOf(start!, typeAnnotation?.start ?? end!, path);
    const pattern = movedTo(editor.source, written, path, next);
    return `${kind} ${pattern} = ${coalesced(primary(name), fallback).text}`;
  });
}

/** Whether it is in a parameter that has a default and no annotation. */
function givesItsType(path: NodePath, owner: NodePath): boolean {
  const { node } = path.find((each) => each.parentPath === owner)!;
  return t.isAssignmentPattern(node) && !(node.left as Pattern).typeAnnotation;
}

/** The first thing to run once a function or a declaration has bound its names. */
function statementAfter(owner: NodePath): NodePath | undefined {
  if (owner.isVariableDeclaration() && owner.inList) {
    const next = owner.getNextSibling();
    return next.node ? next : undefined;
  }
  const holder = owner.isVariableDeclaration() && owner.key === "left" ? owner.parentPath : owner;
  if (!holder.isFunction() && (holder === owner || !holder.isFor())) return undefined;
  const body = holder.get("body") as NodePath;
  return body.isBlockStatement() ? body.get("body")[0] : body;
}

const bindingsOf = ({ node, scope }: NodePath) =>
  Object.keys(t.getBindingIdentifiers(node)).map((name) => scope.getBinding(name)!);

/** Whether nothing could tell that its names are bound later, and in the scope of `next`. */
function canMove(path: NodePath<Pattern>, owner: NodePath, next: NodePath): boolean {
  // A generator's body does not start until its first `next()`.
  let isUnnoticed = !t.isFunction(owner.node, { generator: true });
  path.traverse({
    AssignmentPattern: (inner) => void (isUnnoticed &&= canSkip(inner.get("right"))),
    ObjectProperty: (inner) => void (isUnnoticed &&= !inner.node.computed || canSkip(inner.get("key"))),
    ReferencedIdentifier({ node: { name }, scope }) {
      isUnnoticed &&= scope.getBinding(name) === next.scope.getBinding(name);
    },
  });
  const isEarlier = (use: NodePath): boolean =>
    use.isDescendant(owner) && use.node.start! < next.node.start! && !use.isDescendant(path);
  return (
    isUnnoticed &&
    bindingsOf(path).every(
      (binding) =>
        next.scope.getBinding(binding.identifier.name) === binding &&
        !binding.referencePaths.some(isEarlier) &&
        !binding.constantViolations.some(
          (each) => each.isVariableDeclarator() || each.isFunctionDeclaration(),
        ),
    )
  );
}
