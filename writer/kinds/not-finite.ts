// The helper makes the call itself. It needs the arguments, and a call left in marked code would fault again.
//
//   Math.log(x)  →  finiteOrZero(Math.log, x)
//   a ** b       →  finiteOrZero(Math.pow, a, b)
import type { NodePath } from "@babel/traverse";
import { isNamed, unwrap } from "../../plugin/source.js";
import { checkNotProvidedFor, hiddenBy } from "../harm.js";
import { asCall } from "../operations/operation.js";
import { Refusal } from "../refusal.js";
import { calleeOf, resultOf } from "../repair.js";
import type { KindWriter, Repair } from "../repair.js";
import { canRepeat, withoutWrappers } from "../source/effects.js";
import { asArgument, PRIMARY, primary, parenthesized } from "../text/code.js";
import type { Editor } from "../text/editor.js";
import { nameFor } from "../text/helpers.js";
import { typedLiteral } from "../text/literals.js";

const VERSIONS = [
  `function $name«<Args extends unknown[]>»(compute«: (...args: Args) => number», ...args«: Args»)«: number» {
  const result = compute(...args);
  const isInfinite = (value«: unknown») => value === Infinity || value === -Infinity;
  const hasFailed = Number.isNaN(result) || (isInfinite(result) && !args.some(isInfinite));
  return hasFailed ? $result : result;
}`,
];

function helperFor(editor: Editor, repair: Repair): string {
  const value = resultOf(repair);
  checkNotProvidedFor(editor, repair.path.node, hiddenBy(value, repair.path));
  const result = typedLiteral(value, editor.style, "number").text;
  return editor.helpers.use({ name: nameFor("finite", value), versions: VERSIONS, slots: { result } });
}

/** Undefined for a function of `Math`, which needs none and may have a name of its own. */
function receiverOf(repair: Repair): NodePath | undefined {
  const { path } = repair;
  if (withoutWrappers(path.get("callee") as NodePath).isIdentifier()) return undefined;
  const object = calleeOf(repair).get("object") as NodePath;
  if (isNamed(unwrap(object.node), "Math") && !path.scope.getBinding("Math")) return undefined;
  if (!canRepeat(object) || object.isSuper()) {
    throw new Refusal("its receiver may act, and would have to be evaluated twice");
  }
  return object;
}

export const notFinite: KindWriter = {
  defaultAction: () => ({ result: 0 }),
  operation: (editor, repair) => (operation) => {
    if (operation.operator !== "**")
      throw new Refusal(`no such fault can occur at this ${operation.operator}`);
    if (repair.path.scope.getBinding("Math")) throw new Refusal("Math is shadowed there");
    return asCall(helperFor(editor, repair), operation, "Math.pow, ");
  },
  call(editor, repair) {
    const { path } = repair;
    if (!path.isCallExpression()) throw new Refusal("the call is inside an optional chain");
    const receiver = receiverOf(repair);
    const { callee, typeParameters, typeArguments, arguments: args, end } = path.node;
    const open = editor.source.tokenAfter((typeParameters ?? typeArguments ?? callee).end!);
    editor.rewrite(path, () => {
      const method = parenthesized(editor.codeOf(path.get("callee")), PRIMARY);
      const compute = receiver ? `${method}.bind(${asArgument(editor.codeOf(receiver))})` : method;
      // With what another repair has added, and the closing parenthesis.
      const rest = editor.textOf(open + 1, end!);
      const separator = args.length === 0 && /^\s*\)$/.test(rest) ? "" : /^\s/.test(rest) ? "," : ", ";
      return primary(`${helperFor(editor, repair)}(${compute}${separator}${rest}`);
    });
  },
};
