// The edits that one link of a chain can take.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { calledMember, isMember } from "../../../plugin/source.js";
import type { EncodedValue } from "../../../runtime/tooling/records.js";
import { Refusal } from "../../refusal.js";
import { canRepeat, withoutWrappers, withWrappers } from "../../source/effects.js";
import { bare, binary, coalesced, conditional, PRIMARY, primary, parenthesized } from "../../text/code.js";
import type { Code } from "../../text/code.js";
import type { Editor } from "../../text/editor.js";
import { literal } from "../../text/literals.js";
import { canSkipLink, continuesChain, endOfChain, linkAt, testedBefore } from "./links.js";
import type { Link } from "./links.js";

/** `(v ?? []).map(f)` */
export function supplyEmpty(editor: Editor, link: Link, empty: EncodedValue): void {
  keepGenericType(editor, link);
  supply(editor, link.object, empty);
}

/** `v?.length ?? 0`. A link that an earlier `?.` of ours skips needs none of its own. */
export function skipWithResult(editor: Editor, link: Link, result: EncodedValue, isSkipped: boolean): void {
  const ours = literal(result, editor.style);
  const authors = fallbackAfter(editor, link.path);
  // Straight after a `??` of ours, the author's would be dead code, which tsc rejects.
  if (authors && authors !== ours.text && !testedBefore(link.path))
    return replaceLink(editor, link.path, ours);
  if (!isSkipped) makeOptional(editor, link);
  if (authors !== ours.text) supply(editor, link.path, result);
}

/** `v?.a.toFixed(2) ?? result`, for a run of links that are all skipped if the first one's object is missing. */
export function skipLinks(editor: Editor, links: readonly Link[], result?: EncodedValue): void {
  const acting = links.find((link) => !canSkipLink(link));
  if (acting)
    throw new Refusal(`\`?.\` would skip the arguments of ${acting.key ?? "a link"}, which may act`);
  links.forEach((link, index) => {
    if (index === 0 || !continuesChain(links[index - 1].path)) makeOptional(editor, link);
  });
  if (result !== undefined) skipWithResult(editor, links.at(-1)!, result, true);
}

/** Whether a `?.` or a test, be it the author's or ours, counts on a link's object staying missing if it is. */
export function mayBeSkipped(editor: Editor, { member, object }: Link): boolean {
  if (editor.has(object, "emptied")) return false;
  if (member.node.optional || editor.has(object, "may be missing")) return true;
  const inner = withoutWrappers(object);
  return (isMember(inner.node) || !!calledMember(inner.node)) && mayBeSkipped(editor, linkAt(inner));
}

export function makeOptional(editor: Editor, link: Link): void {
  const { node } = link.member;
  if (node.optional) return;
  editor.mark(link.object, "may be missing");
  const at = editor.source.tokenAfter(node.object.end!);
  editor.replace(at, at + 1, node.computed ? "?.[" : "?.");
  keepGenericType(editor, link);
}

/** An unconstrained `T` may be nullish to tsc, so `T[K]` would not survive a `?.` or `??` without a `!`. */
function keepGenericType(editor: Editor, { key, object }: Link): void {
  const isGeneric = ({ node }: NodePath): boolean =>
    "typeParameters" in node &&
    t.isTSTypeParameterDeclaration(node.typeParameters) &&
    node.typeParameters.params.some(({ constraint }) => !constraint) &&
    /\bkeyof\b/.test(editor.source.textOf(node));
  if (key !== undefined || object.isTSNonNullExpression() || !object.findParent(isGeneric)) return;
  editor.rewrite(object, (code) => primary(`${parenthesized(code, PRIMARY)}!`), "asserted");
}

/** What the author's own `??` puts in place of a value. */
function fallbackAfter({ source }: Editor, path: NodePath): string | undefined {
  const { key, parent } = withWrappers(path);
  const isSupplied = key === "left" && t.isLogicalExpression(parent, { operator: "??" });
  return isSupplied ? source.textOf(parent.right) : undefined;
}

/** Adds `?? empty`. If the author's own `?.` could skip that spot, the chain has to yield undefined then, as it did. */
function supply(editor: Editor, path: NodePath, empty: EncodedValue): void {
  const fallback = literal(empty, editor.style);
  editor.rewrite(path, (code) => coalesced(code, fallback), "emptied");
  const tested = testedBefore(path);
  if (!tested) return;
  if (!canRepeat(tested)) throw new Refusal("a `??` would also take what its chain's own `?.` has skipped");
  editor.rewrite(
    endOfChain(path),
    (code) => conditional(isMissing(editor.codeOf(tested)), primary("undefined"), code),
    "skipped",
  );
}

const isMissing = (code: Code): Code => binary(bare(code), "==", primary("null"));

/** For a strategy's own result. `o?.p ?? result` would also replace a `p` that is missing from an `o` that is there. */
export function replaceLink(editor: Editor, path: NodePath, result: Code): void {
  const link = linkAt(path);
  const { object } = link;
  if (!canRepeat(object) || !canSkipLink(link) || testedBefore(object)) {
    throw new Refusal("its object would have to be evaluated twice, or its arguments skipped");
  }
  editor.rewrite(
    path,
    (code) => {
      const written = primary(editor.textOf(object.node.start!, object.node.end!, object));
      return conditional(isMissing(written), result, code);
    },
    "replaced",
  );
}
