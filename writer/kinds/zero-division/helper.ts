// `divideOrZero` and its kin, each no more general than the faults of its file call for.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import type { EncodedValue, TypeName } from "../../../runtime/tooling/records.js";
import { resultOf } from "../../repair.js";
import type { Repair } from "../../repair.js";
import type { Editor } from "../../text/editor.js";
import { nameFor } from "../../text/helpers.js";
import { isZero, literal, typedLiteral } from "../../text/literals.js";

const FOR_NUMBERS = "function $name(a«: number», b«: number»)«: number»";
const FOR_BOTH = `«function $name(a: number, b: number): number;
function $name(a: bigint, b: bigint): bigint;
»function $name(a«: number | bigint», b«: number | bigint»)«: number | bigint»`;
const DIVISION = "«(»a« as number)» $operator «(»b« as number)»";

const [NUMBERS, PRIMITIVES, BIGINTS, OBJECTS] = [0, 1, 2, 3];

const VERSIONS = [
  `${FOR_NUMBERS} {
  return b === 0 ? $result : a $operator b;
}`,
  `${FOR_NUMBERS} {
  return Number(b) === 0 ? $result : a $operator b;
}`,
  `${FOR_BOTH} {
  if (Number(b) !== 0) return ${DIVISION};
  return $either;
}`,
  `${FOR_BOTH} {
  // Negating twice converts an operand once, and keeps a BigInt.
  a = -(-a);
  b = -(-b);
  if (Number(b) !== 0 || typeof a !== typeof b) return ${DIVISION};
  return $either;
}`,
];

/** In a `try` with a `catch`, a BigInt division is left to throw. */
const UNDER_A_CATCH = [
  `${FOR_NUMBERS} {
  return typeof b !== "bigint" && Number(b) === 0 ? $result : a $operator b;
}`,
];

/** `divisors` is empty if their types are unknown. */
export function divisionHelper(
  editor: Editor,
  repair: Repair,
  operator: string,
  divisors: Set<TypeName>,
): string {
  const { style, helpers } = editor;
  const value = resultOf(repair);
  const result = typedLiteral(value, style, "number").text;
  const big = quotientOf(value, "bigint");
  // The zero at hand needs no BigInt literal, which older targets lack.
  const bigResult = value === 0 ? "b" : literal(big, style).text;
  const either =
    big === value ? result : `typeof b === ${literal("bigint", style).text} ? ${bigResult} : ${result}`;
  const name = nameFor(operator === "/" ? "divide" : "remainder", value);
  const helper = { name, versions: VERSIONS, slots: { operator, result, either } };
  const version = versionFor(divisors, repair.record.seen?.left ?? []);
  return version > NUMBERS && isCaught(repair.path)
    ? helpers.use({ ...helper, versions: UNDER_A_CATCH })
    : helpers.use(helper, version);
}

/** Between BigInts, an integer becomes one. */
export function quotientOf(value: EncodedValue, type: TypeName): EncodedValue {
  if (type !== "bigint") return value;
  if (Number.isInteger(value)) return { type, text: String(BigInt(value as number)) };
  return isZero(value) ? { type, text: "0" } : value;
}

function versionFor(divisors: Set<TypeName>, dividends: readonly TypeName[]): number {
  const convertsObjects = [...divisors, ...dividends].some(
    (type) => type === "object" || type === "function",
  );
  if (divisors.size === 0 || convertsObjects) return OBJECTS;
  if (divisors.has("bigint")) return BIGINTS;
  return divisors.size === 1 && divisors.has("number") ? NUMBERS : PRIMITIVES;
}

function isCaught(path: NodePath): boolean {
  const isTried = ({ key, parent }: NodePath): boolean =>
    key === "block" && t.isTryStatement(parent) && !!parent.handler;
  return path.find((each) => each.isFunction() || isTried(each))?.isBlockStatement() ?? false;
}
