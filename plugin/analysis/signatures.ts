// What the methods of strings and arrays take. A call that passes anything else is meant for another kind of object.
import type * as t from "@babel/types";
import { argumentCount, unwrap } from "../syntax.js";
import type { Call } from "../syntax.js";

type Sort = "text" | "number" | "regexp" | "function" | "object";

interface Parameter {
  /** Undefined if it takes anything. */
  readonly sorts?: readonly Sort[];
  readonly isOptional?: boolean;
}

const ANY: Parameter = {};
const NUMBER: Parameter = { sorts: ["number"] };
const TEXT: Parameter = { sorts: ["text", "number"] };
const PATTERN: Parameter = { sorts: ["text", "number", "regexp"] };
const CALLBACK: Parameter = { sorts: ["function"] };
const optional = (parameter: Parameter): Parameter => ({ ...parameter, isOptional: true });

const SIGNATURES: [names: string, ...parameters: Parameter[]][] = [
  [
    "keys values entries reverse toReversed trim trimStart trimEnd trimLeft trimRight toLowerCase toUpperCase",
  ],
  ["forEach map flatMap filter some every find findIndex findLast findLastIndex", CALLBACK, optional(ANY)],
  ["reduce reduceRight", CALLBACK, optional(ANY)],
  ["sort toSorted", optional(CALLBACK)],
  ["includes indexOf lastIndexOf", ANY, optional(NUMBER)],
  ["fill", ANY, optional(NUMBER), optional(NUMBER)],
  ["with", NUMBER, ANY],
  ["at repeat", NUMBER],
  ["flat charAt charCodeAt codePointAt", optional(NUMBER)],
  ["slice substring substr", optional(NUMBER), optional(NUMBER)],
  ["join normalize", optional(TEXT)],
  ["startsWith endsWith", TEXT, optional(NUMBER)],
  ["padStart padEnd", NUMBER, optional(TEXT)],
  ["search match matchAll", PATTERN],
  ["split", optional(PATTERN), optional(NUMBER)],
  ["replace replaceAll", PATTERN, { sorts: ["text", "number", "function"] }],
];

const PARAMETERS = new Map(
  SIGNATURES.flatMap(([names, ...parameters]) => names.split(" ").map((name) => [name, parameters] as const)),
);

const SORTS: Partial<Record<t.Node["type"], Sort>> = {
  StringLiteral: "text",
  TemplateLiteral: "text",
  NumericLiteral: "number",
  RegExpLiteral: "regexp",
  FunctionExpression: "function",
  ArrowFunctionExpression: "function",
  ObjectExpression: "object",
  ArrayExpression: "object",
};

/** Whether the source shows that a string's or an array's method of this name would not take a call's arguments. */
export function refusesArguments(method: string, call: Call): boolean {
  const parameters = PARAMETERS.get(method);
  const count = argumentCount(call);
  if (!parameters || count === undefined) return false;
  if (count > parameters.length) return true;
  return parameters.some(({ sorts, isOptional }, index) => {
    if (index >= count) return !isOptional;
    const sort = SORTS[unwrap(call.arguments[index]).type];
    return !!sorts && !!sort && !sorts.includes(sort);
  });
}
