import type * as t from "@babel/types";
import type { Children, Types } from "../syntax.js";

/** Replaces each child. One that is in a list may give way to several. */
export function mapChildren(
  types: Types,
  node: t.Node,
  replace: (child: t.Node, key: string, isListed: boolean) => t.Node | t.Node[],
): void {
  const children = node as unknown as Children;
  for (const key of types.VISITOR_KEYS[node.type] ?? []) {
    const child = children[key];
    if (Array.isArray(child)) children[key] = child.flatMap((item) => item && replace(item, key, true));
    else if (child) children[key] = replace(child, key, false);
  }
}
