import type * as t from "@babel/types";
import { nameOfKey, unwrap } from "../syntax.js";

/** The variables that a pattern declares or assigns. Babel's own list misses a name behind `!` or `as`. */
export function namesIn(pattern: t.Node): string[] {
  const node = unwrap(pattern);
  const namesInAll = (parts: (t.Node | null)[]): string[] =>
    parts.flatMap((part) => (part ? namesIn(part) : []));
  switch (node.type) {
    case "Identifier":
      return [node.name];
    case "ArrayPattern":
      return namesInAll(node.elements);
    case "ObjectPattern":
      return namesInAll(node.properties.map((part) => (part.type === "RestElement" ? part : part.value)));
    case "AssignmentPattern":
      return namesIn(node.left);
    case "RestElement":
      return namesIn(node.argument);
    case "TSParameterProperty":
      return namesIn(node.parameter);
    default:
      return [];
  }
}

/** The variables that an object pattern takes straight from a spelt key, as `a` and `c` in `{ a, b: c }`. */
export function keysOfNames(pattern: t.Node): [name: string, key: string][] {
  if (pattern.type !== "ObjectPattern") return [];
  return pattern.properties.flatMap((part) => {
    if (part.type !== "ObjectProperty" || part.computed || part.value.type !== "Identifier") return [];
    const key = nameOfKey(part.key);
    return key === undefined ? [] : [[part.value.name, key]];
  });
}
