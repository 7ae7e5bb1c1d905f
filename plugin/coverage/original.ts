// A file's tree as it was before the rewrites, which change it in place.
import type * as t from "@babel/types";
import { forEachChild } from "../syntax.js";
import type { Children, Types } from "../syntax.js";

function firstChild(node: t.Node, key: string): t.Node | null | undefined {
  const child = (node as unknown as Children)[key];
  return Array.isArray(child) ? child[0] : child;
}

export class Original {
  private readonly copies = new Map<t.Node, t.Node>();
  private readonly byPlace = new Map<t.Node["loc"], t.Node>();

  constructor(
    private readonly types: Types,
    root: t.Node,
  ) {
    const pending = [root];
    for (let node; (node = pending.pop());) {
      this.copies.set(node, { ...node });
      if (node.loc) this.byPlace.set(node.loc, node);
      forEachChild(types, node, (child) => pending.push(child));
    }
  }

  /** Whether the user wrote a node, though perhaps not all that is now in it. */
  has(node: t.Node): boolean {
    return this.before(node)?.type === node.type;
  }

  /** A rewrite's `{ ...node }` stands for the node. Nothing that is built anew has a `start`. */
  private before(node: t.Node): t.Node | undefined {
    const spread = node.start === undefined ? undefined : this.byPlace.get(node.loc);
    return this.copies.get(node) ?? (spread && this.copies.get(spread));
  }

  /** Whether a node of the user's has been given a child where it had none. */
  hasGained(node: t.Node, key: string): boolean {
    return !!firstChild(node, key) && !firstChild(this.before(node)!, key);
  }

  /** Where the child that a node had under `key` was. */
  placeOfChild(node: t.Node, key: string): t.SourceLocation | undefined {
    const child = this.has(node) && firstChild(this.before(node)!, key);
    return (child && this.copies.get(child)!.loc) || undefined;
  }

  /** Whether the child under `key` still begins with the token that it did. */
  beginsAsWritten(node: t.Node, key: string): boolean {
    const child = firstChild(node, key);
    if (!child || child !== firstChild(this.before(node)!, key) || !this.has(child)) return false;
    const copy = this.copies.get(child)!;
    const leftmost = this.types.VISITOR_KEYS[child.type].find(
      (each) => firstChild(copy, each)?.start === copy.start,
    );
    return !leftmost || this.beginsAsWritten(child, leftmost);
  }
}
