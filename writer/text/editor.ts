// Collects edits to a source, and prints it. Nothing is computed until then, so a rewrite sees the final text of
// what it contains, in whichever order the edits came.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Source } from "../source/source.js";
import type { Style } from "../source/style.js";
import { bare, joined, needAt, precedenceOf, parenthesized } from "./code.js";
import type { Code } from "./code.js";
import { Helpers } from "./helpers.js";
import { needsSemicolonBefore, preceded } from "./layout.js";

export type Rewrite = (code: Code) => Code;

interface Patch {
  readonly start: number;
  readonly end: number;
  /** Of two patches with one span, the shallower contains the other. */
  readonly depth: number;
  readonly print: () => string;
}

interface Edited {
  readonly rewrites: Map<unknown, Rewrite>;
  /** The statements to run first. */
  readonly prelude: (() => string)[];
  before: string;
  after: string;
  code?: Code;
}

export class Editor {
  readonly style: Style;
  readonly helpers: Helpers;
  private readonly patches: Patch[] = [];
  private readonly edited = new Map<t.Node, Edited>();
  private readonly declared = new Map<t.Node, Set<string>>();

  constructor(readonly source: Source) {
    this.style = source.style;
    this.helpers = new Helpers(this);
  }

  /**
   * Rewrites of one node apply in turn, and the last result gets the parentheses that its place needs. A rewrite
   * takes the place of an earlier one with the same `purpose`, at the end of the turn.
   */
  rewrite(path: NodePath, rewrite: Rewrite, purpose: unknown = rewrite): void {
    const { rewrites } = this.editsOf(path);
    rewrites.delete(purpose);
    rewrites.set(purpose, rewrite);
  }

  /** Notes something about a node for later repairs, as a rewrite that changes nothing. */
  mark(path: NodePath, purpose: string): void {
    this.rewrite(path, (code) => code, purpose);
  }

  has({ node }: NodePath, purpose: string): boolean {
    return this.edited.get(node)?.rewrites.has(purpose) ?? false;
  }

  /** Puts text around a run of nodes, outside all their rewrites. */
  wrap(first: NodePath, last: NodePath, before: string, after: string): void {
    const [opening, closing] = [this.editsOf(first), this.editsOf(last)];
    opening.before = before + opening.before;
    closing.after += after;
  }

  /** Puts a statement before a statement or an arrow's expression, and before those already put there. */
  precede(path: NodePath, statement: () => string): void {
    this.editsOf(path).prelude.unshift(statement);
  }

  /** Replaces some tokens, and with them any edits among them. */
  replace(start: number, end: number, text: string): void {
    this.patches.push({ start, end, depth: -1, print: () => text });
  }

  /** A node with its edits. Only a rewrite may ask, since until then more edits may come. */
  codeOf(path: NodePath): Code {
    const edited = this.edited.get(path.node);
    if (!edited) return this.contentsOf(path);
    return (edited.code ??= [...edited.rewrites.values()].reduce(
      (code, rewrite) => rewrite(code),
      this.contentsOf(path),
    ));
  }

  /** A span with the edits in it, but for those of the node `around` and its ancestors. */
  textOf(start: number, end: number, around?: NodePath): string {
    const least = around ? depthOf(around) : 0;
    const inside = this.patches
      .filter((patch) => patch.start >= start && patch.end <= end && (patch.depth < 0 || patch.depth > least))
      .sort((a, b) => a.start - b.start || b.end - a.end || a.depth - b.depth);
    const parts: string[] = [];
    let position = start;
    for (const patch of inside) {
      if (patch.start < position) continue;
      parts.push(this.source.text.slice(position, patch.start), patch.print());
      position = patch.end;
    }
    return joined([...parts, this.source.text.slice(position, end)]);
  }

  /** A name that can be declared beside `path`, hiding nothing. */
  freeName({ scope, parent }: NodePath, base: string): string {
    const declared = this.declared.get(parent) ?? new Set();
    let name = base;
    for (let count = 2; declared.has(name) || scope.hasBinding(name) || scope.hasGlobal(name); count++) {
      name = `${base}${count}`;
    }
    this.declared.set(parent, declared.add(name));
    return name;
  }

  print(): string {
    return this.helpers.addTo(() => this.textOf(0, this.source.text.length));
  }

  private editsOf(path: NodePath): Edited {
    const { node, parentPath } = path;
    let edited = this.edited.get(node);
    if (edited) return edited;
    this.edited.set(node, (edited = { rewrites: new Map(), prelude: [], before: "", after: "" }));
    this.patches.push({
      start: node.start!,
      end: node.end!,
      depth: depthOf(path),
      print: () => this.printInPlace(path, edited),
    });
    // The parentheses around it may have lost their use, and the statement that it opens may need a semicolon.
    if (parentPath!.isParenthesizedExpression()) this.editsOf(parentPath);
    const statement = path.findParent((each) => each.isStatement());
    if (statement?.node.loc && statement.node.start === node.start) this.editsOf(statement);
    return edited;
  }

  private printInPlace(path: NodePath, { prelude, before, after }: Edited): string {
    const code = this.codeOf(path);
    if (prelude.length > 0)
      return preceded(
        this.source,
        path,
        prelude.map((print) => print()),
        code,
      );
    const text = before + (path.isExpression() ? parenthesized(code, needAt(path)) : code.text) + after;
    return needsSemicolonBefore(this.source, path, text) ? `;${text}` : text;
  }

  private contentsOf(path: NodePath): Code {
    const { node } = path;
    const code = { text: this.textOf(node.start!, node.end!, path), precedence: precedenceOf(node) };
    if (!path.isParenthesizedExpression() || !this.areOnlyGrouping(path.node)) return code;
    const inner = path.get("expression");
    const contents = this.codeOf(inner);
    return contents.precedence > precedenceOf(inner.node) ? contents : { ...code, bare: bare(contents) };
  }

  /** Parentheses stay if they hold a comment or a line break, or are a cast in JSDoc. */
  private areOnlyGrouping({ start, end, expression }: t.ParenthesizedExpression): boolean {
    const { text } = this.source;
    const padding = text.slice(start! + 1, expression.start!) + text.slice(expression.end!, end! - 1);
    return /^[ \t]*$/.test(padding) && !/\} ?\*\/ ?$/.test(text.slice(Math.max(0, start! - 5), start!));
  }
}

const depthOf = (path: NodePath): number => path.getAncestry().length;
