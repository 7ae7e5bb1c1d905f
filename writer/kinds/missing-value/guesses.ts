// What a chain yields in view code when its first object is missing, found by running it on empty values.
import type * as t from "@babel/types";
import { unwrap } from "../../../plugin/source.js";
import { callOnEmpty, emptyProperty } from "../../../runtime/tooling/empties.js";
import { DATE_METHOD } from "../../../runtime/tooling/methods.js";
import type { Link } from "./links.js";

/** Only the type of the result is meant, and whether it is NaN. */
export function guessOf(links: readonly Link[]): unknown {
  let value: unknown;
  for (const [index, { key = "", args, member }] of links.entries()) {
    if (value === undefined && index > 0 && member.node.optional) return undefined;
    if (args)
      value = resultOf(
        value,
        key,
        args.map(({ node }) => sampleOf(unwrap(node))),
      );
    else value = emptyProperty(key);
  }
  return value;
}

/** A receiver that is there is an empty value too, so the call is made as for a missing one. */
function resultOf(receiver: unknown, method: string, args: unknown[]): unknown {
  if (DATE_METHOD.test(method)) return NaN;
  if (method === "slice" && receiver !== undefined) return receiver;
  try {
    const result = callOnEmpty(method, args) ?? undefined;
    // The total of a missing list is not the number that it starts from.
    return method.startsWith("reduce") && typeof result === "number" ? NaN : result;
  } catch {
    return undefined;
  }
}

function sampleOf(node: t.Node): unknown {
  switch (node.type) {
    case "NumericLiteral":
      return 0;
    case "StringLiteral":
    case "TemplateLiteral":
    case "RegExpLiteral":
      return "?";
    case "ArrayExpression":
    case "ObjectExpression":
    case "NewExpression":
      return [];
    default:
      // It serves as a callback, and as any other value.
      return Boolean;
  }
}
