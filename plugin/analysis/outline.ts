// Where each node of a file stands: what is around it, inside it and before it.
import type * as t from "@babel/types";
import { forEachChild, isFunction, isLoop, isWrapper } from "../syntax.js";
import type { Types } from "../syntax.js";

interface Entry {
  readonly parent: t.Node | undefined;
  readonly holder: t.Node;
  readonly outermostLoop: t.Node | undefined;
  /** It and its descendants are the nodes from this position up to that one. */
  readonly from: number;
  end: number;
}

export class Outline {
  /** Each comes before its children. */
  readonly nodes: t.Node[] = [];
  private readonly entries = new Map<t.Node, Entry>();

  constructor(
    readonly types: Types,
    root: t.Node,
  ) {
    let parent: t.Node | undefined;
    let holder = root;
    let outermostLoop: t.Node | undefined;
    const add = (node: t.Node): void => {
      const entry = { parent, holder, outermostLoop, from: this.nodes.push(node) - 1, end: 0 };
      this.entries.set(node, entry);
      parent = node;
      if (isFunction(node)) holder = node;
      else if (!outermostLoop && isLoop(node)) outermostLoop = node;
      forEachChild(types, node, add);
      ({ parent, holder, outermostLoop } = entry);
      entry.end = this.nodes.length;
    };
    add(root);
  }

  parentOf(node: t.Node): t.Node | undefined {
    return this.entries.get(node)!.parent;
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
    return this.entries.get(node)!.holder;
  }

  /** A node contains itself. */
  contains(outer: t.Node, node: t.Node): boolean {
    const { from, end } = this.entries.get(outer)!;
    const position = this.entries.get(node)!.from;
    return from <= position && position < end;
  }

  shareLoop(first: t.Node, second: t.Node): boolean {
    const { outermostLoop } = this.entries.get(first)!;
    return !!outermostLoop && outermostLoop === this.entries.get(second)!.outermostLoop;
  }

  isBefore(first: t.Node, second: t.Node): boolean {
    return this.entries.get(first)!.from < this.entries.get(second)!.from;
  }

  nodesIn(outer: t.Node): t.Node[] {
    const { from, end } = this.entries.get(outer)!;
    return this.nodes.slice(from, end);
  }
}
