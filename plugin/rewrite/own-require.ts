// A script that declares its own `require` would capture our import of the helpers, and hide it from bundlers.
// So its variable takes another name, and whatever was named after the variable keeps the old one.
//
//   function require(id) {…}  →  var _require = function require(id) {…};
//   let require = (id) => …;  →  let _require = { require: (id) => … }.require;
import type * as t from "@babel/types";
import { Facts } from "../analysis/facts.js";
import { forEachChild, isAnonymous, isNamed, unwrap } from "../syntax.js";
import type { Rewriter } from "./rewriter.js";

const NAME = "require";
const NO_VARIABLE = /^(key|property|label|imported|exported)$/;

/** Call it after the rewrites, and before the import is added. */
export function renameOwnRequire(rewriter: Rewriter, program: t.Program): void {
  const { t } = rewriter;
  if (!rewriter.facts.bodyScopeOf(program).lookUp(NAME)) return;
  // The rewrites have made identifiers that the first analysis does not know.
  const facts = new Facts(t, program);
  const variable = facts.bodyScopeOf(program).lookUp(NAME)!;
  const isIt = (node: t.Node | null | undefined): boolean =>
    !!node && isNamed(unwrap(node), NAME) && facts.variableOf(unwrap(node)) === variable;
  const named = (value: t.Expression): t.Expression =>
    isAnonymous(value)
      ? t.memberExpression(
          t.objectExpression([t.objectProperty(t.identifier(NAME), value)]),
          t.identifier(NAME),
        )
      : value;
  const declare = (kind: "var" | "let", value: t.Expression): t.Statement =>
    t.variableDeclaration(kind, [t.variableDeclarator(rewriter.id(NAME), value)]);

  const rename = (node: t.Node): void => {
    if (node.type === "Identifier" && isIt(node)) node.name = rewriter.nameOf(NAME);
    if (node.type === "VariableDeclarator" && node.init && isIt(node.id)) node.init = named(node.init);
    if (givesName(node) && isIt(node.left)) node.right = named(node.right);
    forEachChild(t, node, (child, key) => {
      if (!NO_VARIABLE.test(key) || ("computed" in node && node.computed)) rename(child);
    });
    if (node.type === "ObjectProperty" && isNamed(node.key, NAME)) node.shorthand = false;
  };

  const hoisted: t.Statement[] = [];
  const rest = program.body.flatMap((node) => {
    // Inside a class, its name is a variable of its own.
    if (node.type === "ClassDeclaration" && isIt(node.id))
      return declare("let", { ...node, type: "ClassExpression" });
    const isFunction = node.type === "FunctionDeclaration" && isIt(node.id);
    rename(node);
    if (!isFunction) return node;
    hoisted.push(declare("var", { ...node, type: "FunctionExpression", id: t.identifier(NAME) }));
    return [];
  });
  // In CommonJS, `var require` starts as the module's own.
  if (hoisted.length === 0 && (variable.kind === "var" || variable.kind === "function"))
    hoisted.push(declare("var", t.identifier(NAME)));
  program.body = [...hoisted, ...rest];
}

const givesName = (node: t.Node): node is t.AssignmentPattern | t.AssignmentExpression =>
  node.type === "AssignmentPattern" ||
  (node.type === "AssignmentExpression" && /^(&&|\|\||\?\?)?=$/.test(node.operator));
