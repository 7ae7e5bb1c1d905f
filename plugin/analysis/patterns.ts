import type * as t from "@babel/types";
import { isPattern, nameOfKey, unwrap } from "../syntax.js";
import type { Pattern } from "../syntax.js";
import { isInert } from "./effects.js";

/** What each element or property of a pattern is taken into. A hole is null. */
export const partsOf = (pattern: Pattern): (t.Node | null)[] =>
  pattern.type === "ArrayPattern"
    ? pattern.elements
    : pattern.properties.map((part) => (part.type === "RestElement" ? part : part.value));

/** A part or a parameter without its default. */
export const targetOf = (part: t.Node): t.Node => (part.type === "AssignmentPattern" ? part.left : part);

/** The variables and members that a pattern declares or assigns. Babel's own list misses a name behind `!` or `as`. */
export function targetsIn(pattern: t.Node): t.Node[] {
  const node = unwrap(pattern);
  if (isPattern(node)) return partsOf(node).flatMap((part) => (part ? targetsIn(part) : []));
  switch (node.type) {
    case "AssignmentPattern":
      return targetsIn(node.left);
    case "RestElement":
      return targetsIn(node.argument);
    case "TSParameterProperty":
      return targetsIn(node.parameter);
    default:
      return [node];
  }
}

export const namesIn = (pattern: t.Node): string[] =>
  targetsIn(pattern).flatMap((target) => (target.type === "Identifier" ? [target.name] : []));

/** The variables that an object pattern takes straight from a spelt key, as `a` and `c` in `{ a, b: c }`. */
export function keysOfNames(pattern: t.Node): [name: string, key: string][] {
  if (pattern.type !== "ObjectPattern") return [];
  return pattern.properties.flatMap((part) => {
    if (part.type !== "ObjectProperty" || part.computed || part.value.type !== "Identifier") return [];
    const key = nameOfKey(part.key);
    return key === undefined ? [] : [[part.value.name, key]];
  });
}

/** Whether a pattern's parts can all be read first, with nothing to tell but what its last part does. */
export function canBeCopied(pattern: Pattern): boolean {
  if (pattern.type === "ArrayPattern")
    return pattern.elements
      .slice(0, -1)
      .every((part) => !part || (isQuiet(part) && !isPattern(targetOf(part))));
  const keys = pattern.properties.map((part) =>
    part.type === "RestElement" || part.computed ? undefined : nameOfKey(part.key),
  );
  const areKeysPlain = keys.every(
    (key, index) => key !== undefined && key !== "__proto__" && keys.indexOf(key) === index,
  );
  const parts = partsOf(pattern) as t.Node[];
  return (
    keys.length > 0 && areKeysPlain && parts.slice(0, -1).every(isQuiet) && !isMemberTarget(parts.at(-1)!)
  );
}

/** Whether taking a part runs no code, once its reads have been made. */
function isQuiet(part: t.Node): boolean {
  if (part.type === "AssignmentPattern") return isInert(part.right) && isQuiet(part.left);
  if (part.type === "ObjectPattern") return canBeCopied(part) && isQuiet(partsOf(part).at(-1)!);
  return part.type === "Identifier";
}

/** Its object is evaluated before the property is read. */
function isMemberTarget(part: t.Node): boolean {
  const target = targetOf(part);
  return target.type !== "Identifier" && !isPattern(target);
}
