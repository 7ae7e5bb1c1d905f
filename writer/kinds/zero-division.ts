//   a / b      →  b === 0 ? 0 : a / b
//   f() / g()  →  divideOrZero(f(), g())
import * as t from "@babel/types";
import { EXPECTS_NAN } from "../../runtime/tooling/table.js";
import type { TypeName } from "../../runtime/tooling/records.js";
import { unwrap } from "../../plugin/source.js";
import { checkLoopsEnd, checkNotProvidedFor, hiddenBy } from "../harm.js";
import { asCall } from "../operations/operation.js";
import type { Operation } from "../operations/operation.js";
import { Refusal } from "../refusal.js";
import { resultOf } from "../repair.js";
import type { KindWriter, Repair } from "../repair.js";
import { canSkip, withWrappers } from "../source/effects.js";
import { bare, binary, conditional, primary } from "../text/code.js";
import type { Code } from "../text/code.js";
import type { Editor } from "../text/editor.js";
import { isZero, typedLiteral, typeOf } from "../text/literals.js";
import { divisionHelper, quotientOf } from "./zero-division/helper.js";

type Numeric = "number" | "bigint";

export const zeroDivision: KindWriter = {
  defaultAction: () => ({ result: 0 }),
  operation(editor, repair) {
    const guarded = replaceEarlierGuard(editor, repair);
    return (operation, next) => {
      const { operator, left, right } = operation;
      if (operator !== "/" && operator !== "%")
        throw new Refusal(`no such fault can occur at this ${operator}`);
      const types = new Set(repair.record.seen?.right);
      const { node } = repair.path;
      if (types.size === 1 && types.has("bigint")) checkLoopsEnd(editor, node);
      else
        checkNotProvidedFor(
          editor,
          node,
          hiddenBy(resultOf(repair), repair.path, operator === "%" ? EXPECTS_NAN : undefined),
        );
      if (guarded && types.size > 0) types.add(guarded);
      const [type] = types;
      return types.size === 1 && isNumeric(type) && left.canSkip && right.canRepeat
        ? shortForm(editor, repair, operation, next, type)
        : asCall(divisionHelper(editor, repair, operator, types), operation);
    };
  },
};

const isNumeric = (type: TypeName): type is Numeric => type === "number" || type === "bigint";

function shortForm(
  editor: Editor,
  repair: Repair,
  operation: Operation,
  next: (operation: Operation) => Code,
  type: Numeric,
): Code {
  const { right } = operation;
  const value = quotientOf(resultOf(repair), type);
  const result = typedLiteral(value, editor.style, type);
  const hasComments = /\/[/*]/.test(editor.source.textOf(repair.path.node));
  if (typeOfZero(right.node) && typeOf(value) === type && !hasComments) return result;
  // An undefined divisor stops at the test if it counts as zero, and otherwise reaches the division.
  const written = right.supplied?.written ?? right.code;
  const stopsAtTest = right.supplied && isZero(right.supplied.value);
  const [tested, divisor] = stopsAtTest ? [right.code, written] : [written, right.code];
  const test = binary(bare(tested), "===", primary(type === "bigint" ? "0n" : "0"));
  return conditional(test, result, next({ ...operation, right: { ...right, code: divisor } }));
}

function typeOfZero(expression: t.Node | undefined): Numeric | undefined {
  const node = expression && unwrap(expression);
  if (t.isNumericLiteral(node, { value: 0 })) return "number";
  return t.isBigIntLiteral(node) && Number(node.value) === 0 ? "bigint" : undefined;
}

/**
 * If the division already stands in `b === 0 ? 0 : …`, that test has proved too narrow. It is removed, so that a
 * second round does not nest in the first, and this gives the type that it covered.
 */
function replaceEarlierGuard(editor: Editor, repair: Repair): Numeric | undefined {
  const { path } = repair;
  const { key, parentPath: guard } = withWrappers(path);
  if (key !== "alternate" || !guard?.isConditionalExpression() || !path.isBinaryExpression())
    return undefined;
  const { test, consequent } = guard.node;
  if (!t.isBinaryExpression(test, { operator: "===" }) || !canSkip(path)) return undefined;
  const { source, style } = editor;
  const type = typeOfZero(test.right);
  const isOurs =
    type &&
    t.isNodesEquivalent(unwrap(test.left), unwrap(path.node.right)) &&
    source.textOf(consequent) === typedLiteral(quotientOf(resultOf(repair), type), style, type).text;
  if (!isOurs) return undefined;
  editor.rewrite(guard, (code) => {
    const keepsItsOwnRepair = editor.codeOf(guard.get("test")).text !== source.textOf(test);
    return keepsItsOwnRepair || /\/[/*]/.test(code.text) ? code : editor.codeOf(guard.get("alternate"));
  });
  return type;
}
