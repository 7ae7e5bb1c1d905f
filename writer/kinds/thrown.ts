// An exception that a call is to answer with a result. Those that change a statement are in ../statements.ts.
//
//   share(a, b)  →  unlessDividedByZero(() => share(a, b), 0n)
import type { NodePath } from "@babel/traverse";
import { checkLoopsEnd } from "../harm.js";
import { Refusal } from "../refusal.js";
import { resultOf } from "../repair.js";
import type { KindWriter } from "../repair.js";
import { pausesWith } from "../source/effects.js";
import { arrow, call, asArgument, primary } from "../text/code.js";
import type { Code } from "../text/code.js";
import type { Editor } from "../text/editor.js";
import type { Helper } from "../text/helpers.js";
import { literal } from "../text/literals.js";

const HEAD = "function $name«<T>»(compute«: () => T», fallback«: unknown»)«: T»";

const ATTEMPT: Helper = {
  name: "attempt",
  versions: [
    `${HEAD} {
  try {
    return compute();
  } catch {
    return fallback« as T»;
  }
}`,
  ],
};

const UNLESS_DIVIDED_BY_ZERO: Helper = {
  name: "unlessDividedByZero",
  versions: [
    `${HEAD} {
  try {
    return compute();
  } catch (error) {
    // Engines word this error in these two ways.
    if (error instanceof RangeError && /division by zero|invalid divisor/i.test(error.message)) {
      return fallback« as T»;
    }
    throw error;
  }
}`,
  ],
};

export const thrown: KindWriter = {
  defaultAction: ({ siteType, types }) =>
    siteType === "call" && types === "bigint"
      ? { result: { type: "bigint", text: "0" }, only: "bigint-zero-division" }
      : undefined,
  call(editor, repair) {
    const { path, atom } = repair;
    checkLoopsEnd(editor, path.node);
    const continuesChain = path.parent.type.startsWith("Optional") && path.parent.start === path.node.start;
    if (path.isOptionalCallExpression() && continuesChain)
      throw new Refusal("the call is inside an optional chain");
    const fallback = literal(resultOf(repair), editor.style);
    catchAround(
      editor,
      path,
      fallback,
      "only" in atom.action! && atom.action.only ? UNLESS_DIVIDED_BY_ZERO : ATTEMPT,
    );
  },
};

/** Makes an expression yield `fallback` in place of the exceptions that the helper catches. */
export function catchAround(editor: Editor, path: NodePath, fallback: Code, helper = ATTEMPT): void {
  if (pausesWith(path, "YieldExpression")) throw new Refusal("it has a `yield` in it");
  editor.rewrite(path, (code) => {
    const name = editor.helpers.use(helper);
    if (!pausesWith(path, "AwaitExpression")) return call(name, arrow("", code), fallback);
    // The value travels in an array, so that a promise from the call is not awaited with it.
    const rethrown = call(name, primary("() => { throw error; }"), fallback).text;
    return primary(`(await (async () => [${asArgument(code)}])().catch((error) => [${rethrown}]))[0]`);
  });
}
