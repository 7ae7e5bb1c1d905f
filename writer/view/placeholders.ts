// Shows the placeholder in place of an expression, unless all the conditions that its faults have set are met.
//
//   {coin.market.price}  →  {coin.market != null ? coin.market.price : "–"}
import type { NodePath } from "@babel/traverse";
import { PLACEHOLDER } from "../../runtime/tooling/methods.js";
import { Refusal } from "../refusal.js";
import { canRepeat, canSkip } from "../source/effects.js";
import { bare, binary, call, coalesced, conditional, primary } from "../text/code.js";
import type { Code } from "../text/code.js";
import type { Editor } from "../text/editor.js";
import { literal } from "../text/literals.js";

interface Condition {
  /** Conditions are tested in the order that the code that they are about ends. */
  readonly order: number;
  /** `shown` is the code that it guards. */
  test(shown: Code): Code;
}

const conditionsByEditor = new WeakMap<Editor, Map<NodePath, Condition[]>>();

/** `name ?? "–"` */
export function showIfMissing(editor: Editor, path: NodePath): void {
  editor.rewrite(path, (code) => coalesced(code, literal(PLACEHOLDER, editor.style)), "shown");
}

/** `skipper` is what the author's own `?.` tests before `value`. When that is missing there is no fault. */
export function showOnlyIfThere(editor: Editor, shown: NodePath, value: NodePath, skipper?: NodePath): void {
  if (!canRepeat(value)) throw new Refusal("showing the placeholder would evaluate a part of it twice");
  editor.mark(value, "may be missing");
  const compared = (path: NodePath, operator: string): Code =>
    binary(bare(editor.codeOf(path)), operator, primary("null"));
  addCondition(editor, shown, {
    order: value.node.end!,
    test: () =>
      skipper ? binary(compared(skipper, "=="), "||", compared(value, "!=")) : compared(value, "!="),
  });
}

export function showOnlyIfFinite(editor: Editor, shown: NodePath, value: NodePath): void {
  if (!canSkip(value)) throw new Refusal("showing the placeholder would evaluate a part of it twice");
  // This test does the work of a `??` too.
  editor.mark(shown, "shown");
  addCondition(editor, shown, {
    order: value.node.end! + 0.5,
    test: (code) => call("Number.isFinite", shown === value ? code : editor.codeOf(value)),
  });
}

function addCondition(editor: Editor, shown: NodePath, condition: Condition): void {
  const byPath = conditionsByEditor.get(editor) ?? new Map<NodePath, Condition[]>();
  const others = (byPath.get(shown) ?? []).filter(({ order }) => order !== condition.order);
  const conditions = [...others, condition].sort((a, b) => a.order - b.order);
  conditionsByEditor.set(editor, byPath.set(shown, conditions));
  const guarded = (code: Code): Code => {
    const test = conditions.map((each) => each.test(code)).reduce((a, b) => binary(a, "&&", b));
    return conditional(test, code, literal(PLACEHOLDER, editor.style));
  };
  editor.rewrite(shown, guarded, "placeholder");
}
