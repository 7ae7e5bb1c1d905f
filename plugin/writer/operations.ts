// A repaired operation becomes a small function applied to its operands, so each is still evaluated once.
//
//   a - b   →  ((a = 0, b = 0) => a - b)(a, b)
//   x -= b  →  x = ((a = 0, b = 0) => a - b)(x, b)
import type * as t from "@babel/types";
import type { ActionRecord } from "../../runtime/tooling.js";
import { isArithmetic, isFunction, unwrap } from "../syntax.js";
import type { Editor } from "./editor.js";
import type { Found } from "./index-sites.js";
import { literal } from "./literals.js";
import { Refusal } from "./refusal.js";

export interface OperationActions {
  "undefined-operand"?: ActionRecord;
  "zero-division"?: ActionRecord;
}

export function writeOperation(editor: Editor, found: Found, actions: OperationActions): void {
  const node = found.node as t.BinaryExpression | t.AssignmentExpression | t.UpdateExpression;
  if (node.type === "UpdateExpression") return writeUpdate(editor, found, node, actions);
  const operator = node.type === "BinaryExpression" ? node.operator : node.operator.slice(0, -1);
  const soft = softOperator(editor, operator, actions, isCaught(found));
  const replaceOperator = (text: string): void =>
    editor.replaceTokenAfter(node.left, node.operator.length, text);
  if (node.type === "BinaryExpression") {
    replaceOperator(",");
    editor.wrapExpression(found, `${soft}(`, ")");
  } else if (isPlainTarget(node.left)) {
    replaceOperator(` = ${soft}(${editor.textOf(node.left)},`);
    editor.wrap(node, "", ")");
  } else {
    const { parameters, place } = passTarget(editor, node.left);
    replaceOperator(")(");
    const read = editor.parameter("a", place);
    editor.wrapExpression(
      found,
      `((${parameters}, ${read}) => (${editor.parameter("b")}) => (${place} = ${soft}(a, b)))(`,
      ")",
    );
  }
}

/** In a `try` with a `catch`, the engine leaves a BigInt division to throw. */
function isCaught({ node, parent }: Found): boolean {
  if (!parent || isFunction(parent.node)) return false;
  return (
    (parent.node.type === "TryStatement" && parent.node.block === node && !!parent.node.handler) ||
    isCaught(parent)
  );
}

function softOperator(editor: Editor, operator: string, actions: OperationActions, caught: boolean): string {
  const { "undefined-operand": missing, "zero-division": zero } = actions;
  if (!isArithmetic(operator) || (zero && operator !== "/" && operator !== "%")) {
    throw new Refusal(`no such fault can occur at this ${operator}`);
  }
  let body = `a ${operator} b`;
  if (zero) {
    // `-(-a)` converts as the operator does, keeping BigInts. An undefined operand stays one, for the plugin to see.
    const isFault = `-b ${caught ? "===" : "=="} 0 && typeof -a === typeof -b`;
    body = `(a &&= -(-a), b &&= -(-b), ${isFault} ? ${quotientOf(zero)} : ${body})`;
  }
  let fallback: string | undefined;
  if (missing) {
    const isFault =
      operator === "+"
        ? `[a, b].every((v) => v === undefined || typeof v === "number")`
        : `typeof a !== "bigint" && typeof b !== "bigint"`;
    if (!("operand" in missing)) {
      body = `(a === undefined || b === undefined) && ${isFault} ? ${resultOf(missing)} : ${body}`;
    } else if (operator === "+") {
      body = `${isFault} ? (a ?? ${literal(missing.operand)}) + (b ?? ${literal(missing.operand)}) : ${body}`;
    } else {
      fallback = literal(missing.operand);
    }
  }
  return `(${editor.arrow(`${editor.parameter("a", fallback)}, ${editor.parameter("b", fallback)}`)} ${body})`;
}

function quotientOf(action: ActionRecord): string {
  const result = resultOf(action);
  const isInteger = "result" in action && Number.isInteger(action.result);
  const asBigInt = result === "0" ? "b" : `BigInt(${result})`;
  return isInteger ? `(typeof b === "bigint" ? ${asBigInt} : ${result})` : result;
}

export function resultOf(action: ActionRecord): string {
  if (!("result" in action)) throw new Refusal("its action does not suit its fault");
  return literal(action.result);
}

function writeUpdate(
  editor: Editor,
  found: Found,
  node: t.UpdateExpression,
  actions: OperationActions,
): void {
  const missing = actions["undefined-operand"];
  if (!missing || actions["zero-division"])
    throw new Refusal(`no such fault can occur at this ${node.operator}`);
  const start = "operand" in missing ? literal(missing.operand) : resultOf(missing);
  const { parameters, place } = passTarget(editor, node.argument);
  const operatorAt = node.prefix ? node.start! : node.end! - 2;
  editor.replace(operatorAt, operatorAt + 2, "");
  const update = node.prefix ? `${node.operator}a` : `a${node.operator}`;
  const body = `let a = ${place}; if (a === undefined) a = ${start}; const value = ${update}; ${place} = a; return value;`;
  editor.wrapExpression(found, `(${editor.arrow(parameters)} { ${body} })(`, ")");
}

/** Whether a target can be written twice without anything being evaluated twice. */
function isPlainTarget(expression: t.Node): boolean {
  const node = unwrap(expression);
  if (node.type !== "MemberExpression") return true;
  const isPlain = (part: t.Node): boolean =>
    /^(Identifier|ThisExpression|Super|NumericLiteral|StringLiteral)$/.test(unwrap(part).type);
  return isPlain(node.object) && (!node.computed || isPlain(node.property));
}

/** Turns `f().x` into the argument `f()`, and `f()[g()]` into the arguments `f(), g()`. */
function passTarget(editor: Editor, target: t.Node): { parameters: string; place: string } {
  const member = unwrap(target);
  if (member.type !== "MemberExpression" || member.object.type === "Super") {
    throw new Refusal("its target cannot be passed as a value");
  }
  // Parentheses and casts around the member have nothing left to hold.
  if (member.start! > target.start!) editor.replace(target.start!, member.start!, "");
  if (member.end! < target.end!) editor.replace(member.end!, target.end!, "");
  editor.replaceTokenAfter(member.object, 1, member.computed ? ", " : "");
  if (!member.computed) {
    editor.replace(member.property.start!, member.end!, "");
    return { parameters: editor.parameter("o"), place: `o.${editor.textOf(member.property)}` };
  }
  editor.replace(member.end! - 1, member.end!, "");
  if (member.property.type === "SequenceExpression") editor.wrap(member.property, "(", ")");
  return { parameters: `${editor.parameter("o")}, ${editor.parameter("k")}`, place: "o[k]" };
}
