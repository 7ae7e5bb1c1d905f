// What type of data a method's name asks for, and whether the source shows that a value has that type.
import type * as t from "@babel/types";
import { emptyReceiverFor } from "../../runtime/tooling/empties.js";
import { DATE_METHOD, NUMBER_METHOD } from "../../runtime/tooling/methods.js";
import { isCall, unwrap } from "../syntax.js";
import { globalNameOf } from "./constants.js";
import type { Facts } from "./facts.js";

/** "text" includes the methods that strings share with arrays, and "any" is for those that all values have. */
export type Receiver = "list" | "text" | "number" | "date" | "any";

/** Undefined for a method that has an effect, or that no string, array, number or date has. */
export function receiverOf(method: string): Receiver | undefined {
  if (NUMBER_METHOD.test(method) || method === "toLocaleString") return "number";
  if (DATE_METHOD.test(method)) return "date";
  if (!emptyReceiverFor(method)) return undefined;
  if (method in Object.prototype) return "any";
  return method in String.prototype ? "text" : "list";
}

const MAKES_A_LIST = /^(Object\.(keys|values|entries)|Array(\.(from|of))?)$/;

export function isSurelyList(facts: Facts, expression: t.Node, hops = 2): boolean {
  const node = unwrap(expression);
  if (node.type === "ArrayExpression") return true;
  if (isCall(node)) return MAKES_A_LIST.test(globalNameOf(facts, node.callee) ?? "");
  const variable = node.type === "Identifier" && hops > 0 && facts.plainVariableOf(node);
  if (!variable) return false;
  if (variable.kind === "parameter") return !!variable.isDefinition && variable.writes.length === 0;
  return (
    variable.kind === "lexical" &&
    variable.values.every((value) => value && isSurelyList(facts, value, hops - 1))
  );
}
