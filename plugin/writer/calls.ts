//   ops.ad(x)        →  ops.add(x, 0)
//   ops.neg(x, f())  →  ops.neg(...[x, f()].slice(0, 1))
import * as t from "@babel/types";
import { isCount } from "../../runtime/tooling.js";
import type { ActionRecord } from "../../runtime/tooling.js";
import { argumentCount, forEachChild, isFunction, isMember, literalKey, unwrap } from "../syntax.js";
import type { Call, Member } from "../syntax.js";
import type { Editor } from "./editor.js";
import type { Found } from "./index-sites.js";
import { isName, literal, stringLiteral } from "./literals.js";
import { resultOf } from "./operations.js";
import { Refusal } from "./refusal.js";

export function calleeOf(call: Call): Member {
  const callee = unwrap(call.callee);
  if (!isMember(callee) || callee.property.type === "PrivateName")
    throw new Refusal("there is no method call at its place");
  return callee;
}

export function writeBinding(editor: Editor, call: Call, written: string, action: ActionRecord): void {
  if (!("method" in action))
    throw new Refusal("only a binding to another method can be written for a missing one");
  const callee = calleeOf(call);
  const { property } = callee;
  const name = action.method;
  if (literalKey(callee) === undefined) {
    const choice = `(${editor.parameter("k")}) => (k === ${stringLiteral(written)} ? ${stringLiteral(name)} : k)`;
    const [open, close] = property.type === "SequenceExpression" ? ["((", "))"] : ["(", ")"];
    editor.wrap(property, `(${choice})${open}`, close);
  } else if (callee.computed || isName(name)) {
    editor.replace(property.start!, property.end!, callee.computed ? stringLiteral(name) : name);
  } else {
    if (!callee.optional) editor.replaceTokenAfter(callee.object, 1, "");
    editor.replace(property.start!, property.end!, `[${stringLiteral(name)}]`);
  }
}

export function writeFit(editor: Editor, call: Call, action: ActionRecord): void {
  if (!("fit" in action))
    throw new Refusal("only fitted arguments can be written for a wrong number of them");
  if (literalKey(calleeOf(call)) === undefined) throw new Refusal("which method the call reaches varies");
  const { min, max } = action.fit;
  if (!isCount(min) || min > 1000 || !(max === null || isCount(max)))
    throw new Refusal("its arity is not a count");
  const pad = literal(action.fit.pad);
  const args = call.arguments;
  const all = { start: args[0]?.start, end: args.at(-1)?.end };
  if (argumentCount(call) === undefined) {
    const cut = max === null ? "" : `.slice(0, ${max})`;
    editor.wrap(all, `...Object.assign(Array(${min}).fill(${pad}), [`, `])${cut}`);
  } else if (args.length < min) {
    const padding = Array<string>(min - args.length)
      .fill(pad)
      .join(", ");
    if (args.length > 0) editor.wrap(all, "", `, ${padding}`);
    else editor.replace(call.end! - 1, call.end!, `${padding})`);
  } else if (max !== null && args.length > max) {
    if (args.slice(max).every(isInert)) editor.replace(args[max - 1]?.end ?? all.start!, call.end! - 1, "");
    else editor.wrap(all, "...[", `].slice(0, ${max})`);
  }
}

/** Whether a surplus argument can go unevaluated, with no effect and no comment lost. */
function isInert(node: t.Node): boolean {
  const hasComments = node.leadingComments ?? node.trailingComments;
  return !hasComments && /^(Identifier|(Numeric|String|BigInt|Boolean|Null)Literal)$/.test(node.type);
}

export function writeGuard(editor: Editor, found: Found, action: ActionRecord): void {
  const { node, parent } = found;
  const continuesChain = parent?.node.type.startsWith("Optional") && parent.node.start === node.start;
  if (node.type === "OptionalCallExpression" && continuesChain)
    throw new Refusal("the call is inside an optional chain");
  if (contains(node, "YieldExpression")) throw new Refusal("the call has a `yield` in it");
  // An async guard returns its value in an array, so that a promise from the call is not awaited with it.
  const awaits = contains(node, "AwaitExpression");
  const result = awaits ? `[${resultOf(action)}]` : resultOf(action);
  // Engines word the error differently, so the written code provokes one to compare with.
  const compare = `try { 1n / 0n; } catch (${editor.parameter("zero")}) { if (error?.message === zero.message) return ${result}; }`;
  const handler =
    "only" in action && action.only
      ? `catch (${editor.parameter("error")}) { ${compare} throw error; }`
      : `catch { return ${result}; }`;
  if (awaits)
    editor.wrapExpression(
      found,
      `(await (async ${editor.arrow("", "Promise<any>")} { try { return [`,
      `]; } ${handler} })())[0]`,
    );
  else editor.wrapExpression(found, `(${editor.arrow("")} { try { return `, `; } ${handler} })()`);
}

function contains(node: t.Node, type: t.Node["type"]): boolean {
  let found = node.type === type;
  if (!isFunction(node)) forEachChild(t, node, (child) => (found ||= contains(child, type)));
  return found;
}
