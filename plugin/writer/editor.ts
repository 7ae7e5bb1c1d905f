import type * as t from "@babel/types";
import MagicString from "magic-string";
import type { Found } from "./index-sites.js";

const SPACE_AND_COMMENTS = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y;

/** Edits a source by its nodes. An inner node must be edited before the one around it. */
export class Editor {
  private readonly output: MagicString;
  private readonly unguarded = new Set<Found>();

  constructor(
    readonly source: string,
    readonly isTypeScript: boolean,
  ) {
    this.output = new MagicString(source);
  }

  toString(): string {
    return this.output.toString();
  }

  textOf({ start, end }: t.Node): string {
    return this.source.slice(start!, end!);
  }

  /** A parameter of a function that we write. Strict TypeScript wants a type on it. */
  parameter(name: string, fallback?: string): string {
    return `${name}${this.isTypeScript ? ": any" : ""}${fallback === undefined ? "" : ` = ${fallback}`}`;
  }

  /** The head of an arrow function that we write. In TypeScript it may stand in for a value of any type. */
  arrow(parameters: string, returnType = "any"): string {
    return `(${parameters})${this.isTypeScript ? `: ${returnType}` : ""} =>`;
  }

  wrap({ start, end }: Pick<t.Node, "start" | "end">, before: string, after: string): void {
    this.output.prependRight(start!, before).appendLeft(end!, after);
  }

  /** Wraps an expression in text that may open with a parenthesis, which must not continue the line before. */
  wrapExpression(found: Found, before: string, after: string): void {
    this.wrap(found.node, before, after);
    if (!before.startsWith("(")) return;
    let statement = found;
    while (
      statement.parent?.node.start === found.node.start &&
      statement.node.type !== "ExpressionStatement"
    ) {
      statement = statement.parent!;
    }
    if (statement.node.type === "ExpressionStatement") this.guard(statement);
  }

  /** Notes a statement whose new text may read as a continuation of the one before. */
  guard(statement: Found): void {
    this.unguarded.add(statement);
  }

  /** Call it last: puts a semicolon before each guarded statement that needs one. */
  guardStatements(): void {
    for (const { node, parent } of this.unguarded) {
      const siblings = siblingsIn(parent?.node);
      const previous = siblings[siblings.indexOf(node) - 1];
      if (previous && this.source[previous.end! - 1] !== ";") this.output.appendLeft(node.start!, ";");
    }
  }

  replace(start: number, end: number, text: string): void {
    this.output.update(start, end, text);
  }

  /** Also discards the edits inside the node. */
  replaceWhole({ start, end }: t.Node, text: string): void {
    this.output.overwrite(start!, end!, text);
  }

  /** The position of the first token at or after `position`. */
  tokenAfter(position: number): number {
    SPACE_AND_COMMENTS.lastIndex = position;
    SPACE_AND_COMMENTS.test(this.source);
    return SPACE_AND_COMMENTS.lastIndex;
  }

  /** Replaces the token that follows a node, and the blanks before it. Comments and line breaks stay. */
  replaceTokenAfter(node: t.Node, length: number, text: string): void {
    const start = this.tokenAfter(node.end!);
    this.replace(
      /^[ \t]*$/.test(this.source.slice(node.end!, start)) ? node.end! : start,
      start + length,
      text,
    );
  }
}

export function siblingsIn(parent: t.Node | undefined): t.Node[] {
  if (parent?.type === "SwitchCase") return parent.consequent;
  if (!parent || !("body" in parent) || !Array.isArray(parent.body)) return [];
  return [...("directives" in parent ? parent.directives : []), ...parent.body];
}
