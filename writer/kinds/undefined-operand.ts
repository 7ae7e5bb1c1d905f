//   a + b  →  a + (b ?? 0)
import type * as t from "@babel/types";
import type { EncodedValue, TypeName } from "../../runtime/tooling/records.js";
import { unwrap } from "../../plugin/source.js";
import { EXPECTS_NAN } from "../../runtime/tooling/table.js";
import { checkNotProvidedFor } from "../harm.js";
import { asCall, newOperand } from "../operations/operation.js";
import type { Operand, Operation, OperationStep } from "../operations/operation.js";
import { isPresent } from "../records/fields.js";
import { Refusal } from "../refusal.js";
import { resultOf } from "../repair.js";
import type { KindWriter, Repair } from "../repair.js";
import { bare, binary, call, coalesced, conditional, primary } from "../text/code.js";
import type { Code } from "../text/code.js";
import type { Editor } from "../text/editor.js";
import type { Helper } from "../text/helpers.js";
import { isZero, typedLiteral, typeOf } from "../text/literals.js";

type Side = "left" | "right";

const WITH_DEFAULT: Helper = {
  name: "withDefault",
  versions: [
    `function $name(value«: number | undefined», fallback«: number»)«: number» {
  return value === undefined ? fallback : value;
}`,
  ],
};

const UNLESS_MISSING = [
  `function $name(a«: number», b«: number»)«: number» {
  return $body;
}`,
];

export const undefinedOperand: KindWriter = {
  ownAction: { operand: isPresent },
  defaultAction: () => ({ operand: 0 }),
  missingValuesOf({ path: { node }, record: { seen } }) {
    if (node.type === "UpdateExpression") return [[node.argument, ["undefined"]]];
    const sides = (["left", "right"] as const).filter((side) => seen?.[side]?.includes("undefined"));
    return sides.map((side) => [(node as t.Binary)[side], seen![side]]);
  },
  operation: (editor, repair) => (operation, next) => {
    checkNotProvidedFor(editor, repair.path.node, EXPECTS_NAN);
    const { action } = repair.atom;
    const sides = missingSides(operation, repair);
    const isUpdate = repair.path.isUpdateExpression();
    if (!isUpdate && !(action && "operand" in action))
      return withResult(editor, repair, sides)(operation, next);
    // An update takes its step from either kind of value.
    const value = action && "operand" in action ? action.operand : resultOf(repair);
    if (isUpdate && typeOf(value) !== "number" && typeOf(value) !== "bigint") {
      throw new Refusal(`${operation.operator} would have to convert its value`);
    }
    const supplied = sides.map((side) => [
      side,
      supply(editor, operation[side], value, repair.record.seen?.[side]),
    ]);
    return next({ ...operation, ...Object.fromEntries(supplied) });
  },
};

/** Those that were seen missing or, if the record does not say, all that could be. */
function missingSides(operation: Operation, { record: { seen }, path }: Repair): Side[] {
  const all: Side[] = path.isUpdateExpression() ? ["left"] : ["left", "right"];
  const sides = all.filter(
    (side) => seen?.[side]?.includes("undefined") ?? mayBeUndefined(operation[side].node),
  );
  if (sides.length === 0) throw new Refusal("it names no operand that can be undefined");
  return sides;
}

function mayBeUndefined(expression: t.Node | undefined): boolean {
  const node = expression && unwrap(expression);
  if (node?.type === "UnaryExpression") return node.operator === "void";
  return !node || !/Literal$|^(Binary|Update|Array|Object|New)Expression$/.test(node.type);
}

function supply(
  editor: Editor,
  operand: Operand,
  value: EncodedValue,
  types: TypeName[] | undefined,
): Operand {
  const fallback = typedLiteral(value, editor.style, "number");
  const written = operand.code;
  // `??` takes `null` too, which arithmetic counts as 0.
  const sparesNull = !isZero(value) && (types?.includes("null") ?? true);
  let code = coalesced(withoutAssertion(operand), fallback);
  if (sparesNull && operand.canRepeat) code = conditional(isUndefined(written), fallback, written);
  else if (sparesNull) code = call(editor.helpers.use(WITH_DEFAULT), written, fallback);
  return { ...operand, code, supplied: { value, written } };
}

/** The `!` of `a!` has been proved wrong, and `??` does its work. */
function withoutAssertion({ node, code }: Operand): Code {
  return node?.type === "TSNonNullExpression" ? { ...code, text: code.text.replace(/!$/, "") } : code;
}

const isUndefined = (code: Code): Code => binary(bare(code), "===", primary("undefined"));

/** For a strategy that gives the whole operation a result. */
function withResult(editor: Editor, repair: Repair, sides: readonly Side[]): OperationStep {
  const result = typedLiteral(resultOf(repair), editor.style, "number");
  return (operation, next) => {
    const choice = (rest: Operation): Code => {
      const test = sides.map((side) => isUndefined(rest[side].code)).reduce((a, b) => binary(a, "||", b));
      return conditional(test, result, next(rest));
    };
    const { left, right } = operation;
    const isShort = left.canSkip && right.canSkip && sides.every((side) => operation[side].canRepeat);
    if (isShort) return choice(operation);
    const [a, b] = [newOperand(primary("a")), newOperand(primary("b"))];
    const body = choice({ ...operation, left: a, right: b, spacing: [" ", " "] }).text;
    const name = editor.helpers.use({ name: "unlessMissing", versions: UNLESS_MISSING, slots: { body } });
    return asCall(name, operation);
  };
}
