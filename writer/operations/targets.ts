// The target of a compound assignment is read and then written, but whatever in it may act must run once.
//
//   n[k]++;            →  n[k] = (n[k] ?? 0) + 1;
//   n[f()]++;          →  const key = f(); n[key] = (n[key] ?? 0) + 1;
//   g(n[f()] += x);    →  g(updateProperty(n, f(), (value) => (value ?? 0) + x));
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { Refusal } from "../refusal.js";
import { canRepeat, pausesWith, withoutWrappers, withWrappers } from "../source/effects.js";
import { arrow, assignment, call, asArgument, primary } from "../text/code.js";
import type { Code } from "../text/code.js";
import type { Editor } from "../text/editor.js";
import type { Helper } from "../text/helpers.js";
import { layoutAt } from "../text/layout.js";
import { literal } from "../text/literals.js";
import { newOperand } from "./operation.js";
import type { Operand } from "./operation.js";

export interface Target {
  read(): Operand;
  store(value: Code): Code;
}

const UPDATE: Helper = {
  name: "updateProperty",
  versions: [
    `function $name«<T, K extends keyof T>»(object«: T», key«: K», change«: (value: T[K]) => T[K]»)«: T[K]» {
  return (object[key] = change(object[key]));
}`,
  ],
};

export function targetAt(editor: Editor, path: NodePath, operation: NodePath): Target {
  const member = withoutWrappers(path);
  if (canRepeat(path) || !member.isMemberExpression()) {
    return {
      read: () => ({ ...newOperand(editor.codeOf(path)), node: path.node }),
      store: (value) => assignment(editor.codeOf(path), value),
    };
  }
  const statement = withWrappers(operation).parentPath!;
  const canDeclare = statement.isExpressionStatement() && statement.parentPath.isBlockStatement();
  return canDeclare
    ? withDeclaredParts(editor, path, member, statement)
    : throughHelper(editor, member, operation);
}

/** Gives the object and the key names of their own, just before the statement. */
function withDeclaredParts(
  editor: Editor,
  path: NodePath,
  member: NodePath<t.MemberExpression>,
  statement: NodePath,
): Target {
  const [object, key] = [member.get("object"), member.get("property")];
  const namesKey = member.node.computed && !canRepeat(key);
  // Evaluating the key comes second, and could assign to what the object is read from.
  const isFixed = canRepeat(object) && (!namesKey || startsFromConstant(object));
  const parts = [
    ...(isFixed ? [] : [{ part: object, name: editor.freeName(statement, "target") }]),
    ...(namesKey ? [{ part: key, name: editor.freeName(statement, "key") }] : []),
  ];
  const place = (): Code => {
    let [text, position] = ["", path.node.start!];
    for (const { part, name } of parts) {
      text += editor.source.text.slice(position, part.node.start!) + name;
      position = part.node.end!;
    }
    return primary(text + editor.source.text.slice(position, path.node.end!));
  };
  let isStored = false;
  editor.rewrite(statement, (code) => {
    if (!isStored) return code;
    const layout = layoutAt(editor.source, statement);
    const declarations = parts.map(({ part, name }) =>
      layout.end(`const ${name} = ${asArgument(editor.codeOf(part))}`),
    );
    return primary(layout.lines(...declarations, code.text));
  });
  return {
    read: () => newOperand(place()),
    store: (value) => ((isStored = true), assignment(place(), value)),
  };
}

/** Whether the variable that a read starts from is never assigned again. */
function startsFromConstant(read: NodePath): boolean {
  const path = withoutWrappers(read);
  if (path.isMemberExpression()) return startsFromConstant(path.get("object"));
  return !path.isIdentifier() || (path.scope.getBinding(path.node.name)?.constant ?? true);
}

function throughHelper(editor: Editor, member: NodePath<t.MemberExpression>, operation: NodePath): Target {
  const { object, property, computed } = member.node;
  const name = editor.freeName(operation, "value");
  return {
    read: () => newOperand(primary(name)),
    store(value) {
      const right = operation.isAssignmentExpression() && operation.get("right");
      const pauses = right && (pausesWith(right, "AwaitExpression") || pausesWith(right, "YieldExpression"));
      if (pauses || object.type === "Super" || property.type === "PrivateName") {
        throw new Refusal("its target may act, and would have to be evaluated twice");
      }
      const key = computed
        ? editor.codeOf(member.get("property"))
        : literal((property as t.Identifier).name, editor.style);
      return call(editor.helpers.use(UPDATE), editor.codeOf(member.get("object")), key, arrow(name, value));
    },
  };
}
