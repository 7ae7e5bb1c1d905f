//   for (x of v)     →  for (x of v ?? [])
//   const { p } = v  →  const { p } = v ?? {}
//   "+" + v.p        →  "+" + (v?.p ?? "")
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Pattern } from "../../plugin/source.js";
import { checkLoopsEnd } from "../harm.js";
import { oneOf } from "../records/fields.js";
import { Refusal } from "../refusal.js";
import { resultOf } from "../repair.js";
import type { KindWriter, Repair } from "../repair.js";
import { canRepeat, canSkip, isDiscarded, withWrappers } from "../source/effects.js";
import { consumerOf } from "../source/consumers.js";
import { arrivalsOf, isPutInText } from "../source/flows.js";
import { bare, binary, coalesced, primary } from "../text/code.js";
import type { Code } from "../text/code.js";
import type { Editor } from "../text/editor.js";
import { literal, typedLiteral } from "../text/literals.js";
import { guardChain } from "./missing-value/chains.js";
import { replaceLink } from "./missing-value/link-edits.js";
import { checkLink, lastLinkFrom, linkAt } from "./missing-value/links.js";
import { addDefault, moveOut, takesDefault } from "./missing-value/patterns.js";

const isEmpty = ({ atom: { action } }: Repair): boolean => !!action && "empty" in action;

const customOf = (editor: Editor, repair: Repair): Code | undefined =>
  isEmpty(repair) ? undefined : typedLiteral(resultOf(repair), editor.style);

const emptyFor = ({ type }: NodePath): Code =>
  primary(/^(ArrayPattern|ForOfStatement|SpreadElement|YieldExpression)$/.test(type) ? "[]" : "{}");

function writeLink(editor: Editor, repair: Repair): void {
  const first = linkAt(repair.path);
  checkLink(editor, first);
  const custom = customOf(editor, repair);
  if (custom) return replaceLink(editor, repair.path, custom);
  const value = guardChain(editor, repair.path);
  if (value === "there") return;
  const end = lastLinkFrom(first).path;
  const consumer = value === "may be missing" && consumerOf(end);
  if (consumer) supply(editor, end, emptyFor(consumer));
  keepOutOfText(editor, end);
}

/** A crash must not become the word "undefined". A lambda's source, though, has to do just what the lambda does. */
function keepOutOfText(editor: Editor, value: NodePath): void {
  if (editor.source.isLambda) return;
  for (const { read, used } of arrivalsOf(value)) {
    if (isPutInText(used))
      editor.rewrite(read, (code) => coalesced(code, literal("", editor.style)), "shown");
  }
}

export const missingValue: KindWriter = {
  ownAction: { empty: oneOf(true) },
  defaultAction: () => ({ empty: true }),
  missingValuesOf: (repair) => [[missingNodeOf(repair), repair.record.seen?.value]],
  read: writeLink,
  call: writeLink,
  value: (editor, repair) =>
    supply(editor, repair.path, customOf(editor, repair) ?? emptyFor(consumerOf(repair.path)!)),
  pattern(editor, repair) {
    const path = repair.path as NodePath<Pattern>;
    checkLoopsEnd(editor, path.node);
    if (isEmpty(repair)) keepOutOfText(editor, path);
    const fallback = customOf(editor, repair) ?? emptyFor(path);
    const source = sourceOf(path);
    const mayBeNull = repair.record.seen?.value?.includes("null") ?? true;
    if (source && !(mayBeNull && path.parentPath.isAssignmentPattern())) supply(editor, source, fallback);
    else if (!mayBeNull && takesDefault(path)) addDefault(editor, path, fallback, isEmpty(repair));
    else moveOut(editor, path, fallback);
  },
};

function missingNodeOf({ atom, path }: Repair): t.Node {
  if (atom.place.type === "value") return path.node;
  if (atom.place.type !== "pattern") return linkAt(path).object.node;
  const part = path.parentPath!.isAssignmentPattern() ? path.parentPath : path;
  if (part.parent.type === "ObjectProperty") return part.parent.key;
  return (part === path && sourceOf(path)?.node) || path.node;
}

/** The expression that a pattern takes apart, or else its default. */
function sourceOf({ parentPath }: NodePath): NodePath | undefined {
  if (parentPath!.isVariableDeclarator())
    return parentPath.node.init ? (parentPath.get("init") as NodePath) : undefined;
  return parentPath!.isAssignmentExpression() || parentPath!.isAssignmentPattern()
    ? (parentPath.get("right") as NodePath)
    : undefined;
}

function supply(editor: Editor, value: NodePath, fallback: Code): void {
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
