// Where each node of a file stands: what is around it, inside it and before it.
import type * as t from "@babel/types";
import { forEachChild, isFunction, isWrapper } from "../syntax.js";
import type { Types } from "../syntax.js";

export class Outline {
  /** Each comes before its children. */
  readonly nodes: t.Node[] = [];
  private readonly positions = new Map<t.Node, number>();
  /** By position. */
  private readonly parents: (t.Node | undefined)[] = [];
  /** By position: that of the first node after its last child. */
  private readonly ends: number[] = [];

  constructor(
    readonly types: Types,
    root: t.Node,
  ) {
    let parent: t.Node | undefined;
    const add = (node: t.Node): void => {
      const [position, outer] = [this.nodes.push(node) - 1, parent];
      this.positions.set(node, position);
      this.parents.push(outer);
      this.ends.push(0);
      parent = node;
      forEachChild(types, node, add);
      parent = outer;
      this.ends[position] = this.nodes.length;
    };
    add(root);
  }

  parentOf(node: t.Node): t.Node | undefined {
    return this.parents[this.positions.get(node)!];
  }

  /** The parent, looking through parentheses and type syntax. */
  userOf(node: t.Node): t.Node | undefined {
    return this.around(node, (each) => !isWrapper(each));
  }

  around(node: t.Node, test: (node: t.Node) => boolean): t.Node | undefined {
    let outer = this.parentOf(node);
    while (outer && !test(outer)) outer = this.parentOf(outer);
    return outer;
  }

  /** The root stands for the function of code that is in none. */
  functionAround(node: t.Node): t.Node {
    return this.around(node, isFunction) ?? this.nodes[0];
  }

  /** A node contains itself. */
  contains(outer: t.Node, node: t.Node): boolean {
    const [from, position] = [this.positions.get(outer)!, this.positions.get(node)!];
    return from <= position && position < this.ends[from];
  }

  isBefore(first: t.Node, second: t.Node): boolean {
    return this.positions.get(first)! < this.positions.get(second)!;
  }

  nodesIn(outer: t.Node): t.Node[] {
    const from = this.positions.get(outer)!;
    return this.nodes.slice(from, this.ends[from]);
  }
}
