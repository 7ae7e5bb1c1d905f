//   ops.add(x)       →  ops.add(x, 0)
//   ops.add()        →  0, as in Local code
//   ops.neg(x, y)    →  ops.neg(x)
//   ops.neg(x, f())  →  ops.neg(keepFirst(x, f()))
//   ops.add(...xs)   →  ops.add(...fitArguments([...xs], 2, 2, 0))
import type { NodePath } from "@babel/traverse";
import { isCount } from "../../runtime/tooling/options.js";
import { argumentCount, literalKey } from "../../plugin/source.js";
import type { Call } from "../../plugin/source.js";
import { isPresent, shaped } from "../records/fields.js";
import { Refusal } from "../refusal.js";
import { calleeOf } from "../repair.js";
import type { KindWriter } from "../repair.js";
import { canSkip } from "../source/effects.js";
import type { Editor } from "../text/editor.js";
import type { Helper } from "../text/helpers.js";
import { literal, typedLiteral } from "../text/literals.js";

const KEEP_FIRST: Helper = {
  name: "keepFirst",
  versions: [
    `function $name«<T>»(...values«: [T, ...unknown[]]»)«: T» {
  return values[0];
}`,
  ],
};

const FIT: Helper = {
  name: "fitArguments",
  versions: [
    `function $name«<T extends unknown[]>»(args«: [...T]», min«: number», max«: number», pad«: unknown»)«: T» {
  const fitted«: unknown[]» = args.slice(0, max);
  while (fitted.length < min) fitted.push(pad);
  return fitted« as T»;
}`,
  ],
};

export const wrongArity: KindWriter = {
  ownAction: { fit: shaped({ min: isCount, max: (max) => max === null || isCount(max), pad: isPresent }) },
  defaultAction({ mode, given, minArguments: min, maxArguments: max = null }) {
    if (given === 0 && (mode === "local" || mode === "ready")) return { result: 0 };
    return min === undefined ? undefined : { fit: { min, max, pad: 0 } };
  },
  call(editor, repair) {
    const { action } = repair.atom;
    const canDrop = argumentCount(repair.path.node as Call) === 0 && canSkip(calleeOf(repair));
    if (action && "result" in action && canDrop) {
      return editor.rewrite(repair.path, () => typedLiteral(action.result, editor.style, "number"));
    }
    if (!action || !("fit" in action)) {
      throw new Refusal("only fitted arguments can be written for a wrong number of them");
    }
    const written = literalKey(calleeOf(repair).node);
    if (written === undefined) throw new Refusal("which method the call reaches varies");
    if (written !== repair.record.method && editor.source.definesMember(written)) {
      throw new Refusal(
        `it fits the arguments of ${repair.record.method}, to which ${written} is not renamed`,
      );
    }
    const { min, max } = action.fit;
    if (!isCount(min) || min > 1000 || !(max === null || isCount(max)))
      throw new Refusal("its arity is not a count");
    fit(
      editor,
      repair.path as NodePath<Call>,
      min,
      max ?? Infinity,
      literal(action.fit.pad, editor.style).text,
    );
  },
};

function fit(editor: Editor, call: NodePath<Call>, min: number, max: number, pad: string): void {
  const args = call.get("arguments") as NodePath[];
  const [first, last] = [args[0], args.at(-1)!];
  const close = call.node.end! - 1;
  const fitAtRunTime = (): void =>
    editor.wrap(first, last, `...${editor.helpers.use(FIT)}([`, `], ${min}, ${max}, ${pad})`);
  if (argumentCount(call.node) === undefined) return fitAtRunTime();
  if (args.length < min) {
    const padding = Array<string>(min - args.length).fill(pad);
    if (first) editor.wrap(last, last, "", `, ${padding.join(", ")}`);
    else editor.replace(close, close + 1, `${padding.join(", ")})`);
  } else if (args.length > max) {
    const lastKept = args[max - 1];
    const cut = lastKept?.node.end ?? first.node.start!;
    const hasComments = /\/[/*]/.test(editor.source.text.slice(cut, last.node.end!));
    if (args.slice(max).every(canSkip) && !hasComments)
      editor.replace(cut, lastKept ? last.node.end! : close, "");
    else if (lastKept) editor.wrap(lastKept, last, `${editor.helpers.use(KEEP_FIRST)}(`, ")");
    else fitAtRunTime();
  }
}
