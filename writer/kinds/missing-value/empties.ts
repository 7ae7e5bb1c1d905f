// Puts the empty value that its use implies in the place of a missing one, as wide code does.
//
//   for (x of v)     →  for (x of v ?? [])
//   const { p } = v  →  const { p } = v ?? {}
//   "+" + v.p        →  "+" + (v?.p ?? "")
import type { NodePath } from "@babel/traverse";
import { checkLoopsEnd } from "../../harm.js";
import { Refusal } from "../../refusal.js";
import { consumerOf } from "../../source/consumers.js";
import { canRepeat, canSkip, isDiscarded, withWrappers } from "../../source/effects.js";
import { arrivalsOf, isInAddress, isPutInText } from "../../source/flows.js";
import { bare, binary, coalesced, primary } from "../../text/code.js";
import type { Code } from "../../text/code.js";
import type { Editor } from "../../text/editor.js";
import { literal } from "../../text/literals.js";
import { guardChain } from "./chains.js";
import { linksFrom } from "./links.js";
import type { Link } from "./links.js";

export const emptyFor = ({ type }: NodePath): Code =>
  primary(/^(ArrayPattern|ForOfStatement|SpreadElement|YieldExpression)$/.test(type) ? "[]" : "{}");

export function emptyLink(editor: Editor, first: Link): void {
  const value = guardChain(editor, first);
  if (value === "there") return;
  const end = linksFrom(first).at(-1)!.path;
  const consumer = value === "may be missing" && consumerOf(end);
  if (consumer) supply(editor, end, emptyFor(consumer));
  keepOutOfText(editor, end);
}

/** A crash must not become the word "undefined". A lambda's source, though, has to do just what the lambda does. */
export function keepOutOfText(editor: Editor, value: NodePath): void {
  if (editor.source.isLambda) return;
  for (const { read, used } of arrivalsOf(value)) {
    if (isPutInText(used) && !editor.has(read, "shown")) {
      if (isInAddress(used, editor.source.text))
        throw new Refusal("its value goes into an address, where an empty part would name another resource");
      editor.rewrite(read, (code) => coalesced(code, literal("", editor.style)), "shown");
    }
  }
}

export function supply(editor: Editor, value: NodePath, fallback: Code): void {
  checkLoopsEnd(editor, value.node);
  const path = withWrappers(value);
  const consumer = path.parentPath!;
  if (consumer.isAssignmentExpression() && !isDiscarded(consumer)) {
    throw new Refusal("the value of its assignment is used, and would change");
  }
  // `k in (v ?? {})` would no longer narrow the type of `v`.
  const narrows = consumer.isBinaryExpression() && editor.style.isTypeScript && fallback.text === "{}";
  if (narrows && canRepeat(path) && canSkip(consumer)) {
    const isThere = (): Code => binary(bare(editor.codeOf(path)), "!=", primary("null"));
    editor.rewrite(consumer, (code) => binary(isThere(), "&&", code), "is there");
  } else {
    editor.rewrite(path, (code) => coalesced(code, fallback), "supplied");
  }
}
