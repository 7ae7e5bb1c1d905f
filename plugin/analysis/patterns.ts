import type * as t from "@babel/types";
import { unwrap } from "../syntax.js";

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
