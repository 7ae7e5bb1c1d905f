// What part a function plays in a screen.
import type * as t from "@babel/types";
import type { Facts } from "../../analysis/facts.js";
import { namesIn } from "../../analysis/patterns.js";
import { isCall, isFunction, isJsx, isNamed, unwrap } from "../../syntax.js";
import type { Types } from "../../syntax.js";
import { branchesOf, calleeName, resultsOf, someEvaluated } from "../syntax.js";

/** These take a function, and never call it during a render. */
export const CALLS_BACK_LATER =
  /^(use(Layout|Insertion)?Effect|set(Timeout|Interval)|requestAnimationFrame|queueMicrotask|addEventListener|then|catch|finally)$/;

/** Their function is a part of a render, though Solid and Qwik run it again when no component is running. */
export const DERIVES_APART = /^(useMemo|createMemo|useComputed\$)$/;

export const HANDLER = /^on[A-Z:]/;

const LIFECYCLE = /^((UNSAFE_)?component(Did|Will)\w+|shouldComponentUpdate)$/;

export const isComponentName = (name = ""): boolean => /^[A-Z]($|.*[a-z])/.test(name);

/** A lifecycle method, or a reducer of the form `(state, action)`. What those compute is stored, not shown. */
export const changesState = (facts: Facts, node: t.Function): boolean =>
  LIFECYCLE.test(facts.nameOf(node) ?? "") ||
  (node.params.length === 2 && isNamed(node.params[1], "action") && namesIn(node.params[0])[0] === "state");

/** Whether a function returns JSX: as it is, in a list, through variables, or from a callback as `map` does. */
export function returnsJsx(types: Types, facts: Facts, node: t.Function): boolean {
  const name = facts.nameOf(node);
  // A component may hand its JSX to anything, such as `createPortal`.
  if ((isComponentName(name) || name === "render") && someEvaluated(types, node.body, isJsx)) return true;
  const pending = resultsOf(types, node);
  for (const seen = new Set<t.Node>(); pending.length > 0;) {
    const value = unwrap(pending.pop()!);
    if (isJsx(value)) return true;
    if (!seen.has(value)) pending.push(...sourcesOf(types, facts, value).filter((source) => !!source));
    seen.add(value);
  }
  return false;
}

function sourcesOf(types: Types, facts: Facts, node: t.Node): (t.Node | null | undefined)[] {
  if (node.type === "Identifier") return facts.variableOf(node)?.values ?? [];
  if (node.type === "ArrayExpression") return node.elements;
  if (!isCall(node)) return branchesOf(node) ?? [];
  if (/^(createPortal|cloneElement)$/.test(calleeName(node))) return node.arguments.slice(0, 1);
  const returnsItsResults = /^(map|flatMap|from|useMemo)$/.test(calleeName(node));
  return returnsItsResults
    ? node.arguments.flatMap((each) => (isFunction(each) ? resultsOf(types, each) : []))
    : [];
}
