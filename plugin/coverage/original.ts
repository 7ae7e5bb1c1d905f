// A file's tree as it was before the rewrites, which change it in place.
import type * as t from "@babel/types";
import { forEachChild } from "../syntax.js";
import type { Types } from "../syntax.js";
import type { Children } from "./children.js";

function firstChild(node: t.Node, key: string): t.Node | null | undefined {
  const child = (node as unknown as Children)[key];
  return Array.isArray(child) ? child[0] : child;
}

export class Original {
  private readonly copies = new Map<t.Node, t.Node>();

  constructor(
    private readonly types: Types,
    root: t.Node,
  ) {
    const pending = [root];
    for (let node; (node = pending.pop());) {
      this.copies.set(node, { ...node });
      forEachChild(types, node, (child) => pending.push(child));
    }
  }

  /** Whether the user wrote a node, though perhaps not all that is now in it. */
  has(node: t.Node): boolean {
    return this.copies.get(node)?.type === node.type;
  }

  /** Where the child that a node had under `key` was. */
  placeOfChild(node: t.Node, key: string): t.SourceLocation | undefined {
    const child = this.has(node) && firstChild(this.copies.get(node)!, key);
    return (child && this.copies.get(child)!.loc) || undefined;
  }

  /** Whether the child under `key` still begins with the token that it did. */
  beginsAsWritten(node: t.Node, key: string): boolean {
    const child = firstChild(node, key);
    if (!child || child !== firstChild(this.copies.get(node)!, key) || !this.has(child)) return false;
    const copy = this.copies.get(child)!;
    const leftmost = this.types.VISITOR_KEYS[child.type].find(
      (each) => firstChild(copy, each)?.start === copy.start,
    );
    return !leftmost || this.beginsAsWritten(child, leftmost);
  }
}
