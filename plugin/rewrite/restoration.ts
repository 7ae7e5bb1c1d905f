// A rerun starts as the first run did: parameters have their first values, and each `var` is undefined again.
import type * as t from "@babel/types";
import type { Scope } from "../analysis/scope.js";
import { undefinedValue } from "./build.js";
import type { Rewriter } from "./rewriter.js";
import { assign } from "./temporaries.js";

const REMEMBER_LIST = `var COPY = [].slice.call(LIST);`;
const RESTORE_REST = `LIST = COPY.slice();`;
const RESTORE_ARGUMENTS = `[].splice.call(LIST, 0, LIST.length, ...COPY);`;

export function parameterRestoration(
  rewriter: Rewriter,
  node: t.Function,
  scope: Scope,
): { REMEMBER: t.Statement[]; RESTORE: t.Statement[] } {
  const { t } = rewriter;
  const parameters = scope.parent!;
  const remember: t.Statement[] = [];
  const restore: t.Statement[] = [];
  const restoreTo = (name: string, value: t.Expression): void =>
    void restore.push(t.expressionStatement(assign(rewriter, t.identifier(name), value)));
  const restoreItems = (name: string, template: string): void => {
    const values = (): Record<string, unknown> => ({
      LIST: t.identifier(name),
      COPY: rewriter.id(`items_${name}`),
    });
    remember.push(...rewriter.expand(REMEMBER_LIST, values()));
    restore.push(...rewriter.expand(template, values()));
  };

  for (const { name, values } of parameters.variables.values()) {
    if (values.length === 0 && !parameters.hasEval) continue;
    remember.push(
      t.variableDeclaration("var", [t.variableDeclarator(rewriter.id(`first_${name}`), t.identifier(name))]),
    );
    restoreTo(name, rewriter.id(`first_${name}`));
  }
  // These two lists are the function's own, not the caller's, so changing them is no side effect to keep.
  const last = node.params.at(-1);
  if (last?.type === "RestElement" && last.argument.type === "Identifier")
    restoreItems(last.argument.name, RESTORE_REST);
  if (parameters.usesArguments && !scope.lookUp("arguments")) restoreItems("arguments", RESTORE_ARGUMENTS);

  for (const { name, kind } of scope.variables.values()) {
    if (kind === "var" && name !== "arguments") restoreTo(name, undefinedValue(t));
  }
  return { REMEMBER: remember, RESTORE: restore };
}
