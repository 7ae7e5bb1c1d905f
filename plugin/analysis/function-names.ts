// The names by which faults say where they are: a function's own, or that of whatever it is given to.
import type * as t from "@babel/types";
import { isMember, literalKey, nameOfKey, unwrap } from "../syntax.js";

type Naming = [named: t.Node | null | undefined, name: string | undefined];

/** Notes the name that `node` gives to itself or to a child. A function's own name wins over one that it is given. */
export function noteName(names: Map<t.Node, string>, node: t.Node): void {
  const naming = namingBy(names, node);
  if (naming?.[0] && naming[1]) names.set(unwrap(naming[0]), naming[1]);
}

function namingBy(names: Map<t.Node, string>, node: t.Node): Naming | undefined {
  switch (node.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
      return [node, node.id?.name];
    case "ClassDeclaration":
    case "ClassExpression":
      return [node.body.body.find(isConstructor), node.id?.name ?? names.get(node)];
    case "ObjectMethod":
    case "ClassMethod":
    case "ClassPrivateMethod":
      return isConstructor(node) ? undefined : [node, memberNameOf(node)];
    case "ExportDefaultDeclaration":
      return [node.declaration, "default"];
    case "VariableDeclarator":
      return [node.init, nameOfTarget(node.id)];
    case "AssignmentExpression":
    case "AssignmentPattern":
      return [node.right, nameOfTarget(node.left)];
    case "ObjectProperty":
    case "ClassProperty":
    case "ClassPrivateProperty":
      return [node.value, memberNameOf(node)];
    default:
      return undefined;
  }
}

const isConstructor = (node: t.Node): boolean => node.type === "ClassMethod" && node.kind === "constructor";

function memberNameOf({ key, computed }: { key: t.Node; computed?: boolean | null }): string | undefined {
  if (key.type === "PrivateName") return `#${key.id.name}`;
  return computed && key.type === "Identifier" ? undefined : nameOfKey(key);
}

function nameOfTarget(target: t.Node): string | undefined {
  const node = unwrap(target);
  return isMember(node) ? literalKey(node) : nameOfKey(node);
}
