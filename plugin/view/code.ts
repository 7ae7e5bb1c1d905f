// In view code, the values that belong to the program and not to its data. Testing them would only grow the bundle.
import type * as t from "@babel/types";
import type { Facts } from "../analysis/facts.js";
import { isMember, literalKey, unwrap } from "../syntax.js";
import { isComponentName } from "./plan/functions.js";
import { calleeName } from "./syntax.js";

const OF_THE_PAGE = /^(window|document|navigator|location)$/;

/** Calls that always give an object: a ref, and the cache of React's compiler. */
const GIVES_AN_OBJECT = /^(useRef|_c\d*)$/;

/** A framework always gives a component its props. */
export const isProps = (facts: Facts, component: t.Node, parameter: t.Node): boolean =>
  "params" in component && component.params[0] === parameter && isComponentName(facts.nameOf(component));

export function isCode(facts: Facts, expression: t.Node): boolean {
  const node = unwrap(expression);
  if (isMember(node)) return node.object.type === "ThisExpression" && literalKey(node) === "props";
  if (node.type !== "Identifier") return false;
  const variable = facts.variableOf(node);
  if (!variable) return OF_THE_PAGE.test(node.name);
  if (variable.kind === "import") return /\.(css|s[ac]ss|less)$/.test(variable.origin?.module ?? "");
  if (variable.kind === "lexical")
    return variable.values.every((value) => value && GIVES_AN_OBJECT.test(calleeName(unwrap(value))));
  const { owner } = variable.scope;
  const first = "params" in owner ? (owner.params[0] as t.Node | undefined) : undefined;
  return (
    first?.type === "Identifier" &&
    first.name === node.name &&
    node.name === "props" &&
    variable.writes.length === 0
  );
}
