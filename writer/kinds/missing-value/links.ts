// A link of a chain is a read, or a method call together with the member that it calls.
import type { NodePath } from "@babel/traverse";
import { isCall, isMember, literalKey } from "../../../plugin/source.js";
import type { Call, Member } from "../../../plugin/source.js";
import { checkDropsNoEffect, checkLoopsEnd } from "../../harm.js";
import { Refusal } from "../../refusal.js";
import { canSkip, withoutWrappers, withWrappers } from "../../source/effects.js";
import type { Editor } from "../../text/editor.js";

export interface Link {
  readonly path: NodePath;
  readonly member: NodePath<Member>;
  readonly object: NodePath;
  /** Undefined for a read. */
  readonly args: NodePath[] | undefined;
  /** Undefined if it is computed. */
  readonly key: string | undefined;
}

export function linkAt(path: NodePath): Link {
  const call = isCall(path.node) ? (path as NodePath<Call>) : undefined;
  const member = (call ? withoutWrappers(call.get("callee") as NodePath) : path) as NodePath<Member>;
  if (!isMember(member.node)) throw new Refusal("there is no member at its place");
  const args = call?.get("arguments") as NodePath[] | undefined;
  return { path, member, object: member.get("object") as NodePath, args, key: literalKey(member.node) };
}

export function linkAfter({ path }: Pick<Link, "path">): Link | undefined {
  const { key, parentPath: member } = withWrappers(path);
  if (key !== "object" || !isMember(member!.node)) return undefined;
  const callee = withWrappers(member!);
  return linkAt(callee.key === "callee" && isCall(callee.parent) ? callee.parentPath! : member!);
}

export function checkLink(editor: Editor, { path, member }: Link): void {
  checkDropsNoEffect(editor, member.node);
  checkLoopsEnd(editor, member.node);
  checkLoopsEnd(editor, path.node);
}

/** Whether its key and arguments can go unevaluated, as they do after `?.`. */
export const canSkipLink = ({ member, args = [] }: Link): boolean =>
  (!member.node.computed || canSkip(member.get("property") as NodePath)) && args.every(canSkip);

/** Whether a `?.` before `path` also skips what comes after it. Parentheses and casts end its reach. */
export const continuesChain = (path: NodePath): boolean =>
  path.key === "object" ||
  path.key === "callee" ||
  (path.parentPath!.isTSNonNullExpression() && continuesChain(path.parentPath));

/** The value that the author's nearest `?.` tests, if one can skip `path`. */
export function testedBefore(path: NodePath): NodePath | undefined {
  const { node } = path;
  if (path.isTSNonNullExpression()) return testedBefore(path.get("expression"));
  if (!isCall(node) && !isMember(node)) return undefined;
  const inner = path.get(isCall(node) ? "callee" : "object") as NodePath;
  return node.optional ? inner : testedBefore(inner);
}

export function endOfChain(path: NodePath): NodePath {
  return continuesChain(path) ? endOfChain(path.parentPath!) : path;
}

/** A link, and all that follow it in its chain. */
export function linksFrom(link: Link): Link[] {
  const next = linkAfter(link);
  return next ? [link, ...linksFrom(next)] : [link];
}
