// Numbers code so that two pieces get the same number just if they say the same. Layout, comments, quotes,
// parentheses and types do not count.
import * as t from "@babel/types";
import { isFunction, isWrapper, unwrap } from "../../plugin/source.js";

const TYPE_SYNTAX = /^(typeAnnotation|typeParameters|typeArguments|returnType|superType\w+|shorthand)$/;

/** What stands inside an expression, but is edited apart from it. */
export const isSeparate = (node: t.Node): boolean =>
  isFunction(node) || /^(JSXElement|JSXFragment|(Object|Array|Class)Expression)$/.test(node.type);

export class Fingerprints {
  private readonly numbers = new Map<string, number>();
  private readonly known = { whole: new Map<t.Node, number>(), outline: new Map<t.Node, number>() };

  whole(node: t.Node): number {
    return this.of(node, "whole");
  }

  /** Leaves out the contents of all that `isSeparate`. */
  outline(node: t.Node): number {
    return this.of(node, "outline");
  }

  private of(node: t.Node, depth: "whole" | "outline"): number {
    if (isWrapper(node)) return this.of(unwrap(node), depth);
    let number = this.known[depth].get(node);
    if (number !== undefined) return number;
    const text = JSON.stringify([
      node.type,
      depth === "outline" && isSeparate(node) ? [] : this.partsOf(node, depth),
    ]);
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
    this.known[depth].set(node, (number = this.numbers.get(text)!));
    return number;
  }

  private partsOf(node: t.Node, depth: "whole" | "outline"): unknown[] {
    if (node.type === "JSXText") return node.value.trim().split(/\s+/);
    const part = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.filter((item) => !isBlank(item)).map(part);
      return t.isNode(value) ? this.of(value, depth) : (value ?? false);
    };
    const fields = Object.keys(t.NODE_FIELDS[node.type]).filter((field) => !TYPE_SYNTAX.test(field));
    return fields.map((field) => part(node[field as keyof t.Node]));
  }
}

/** A formatter writes the blanks of JSX as text or as `{" "}`, by where its lines end. */
function isBlank(node: t.Node | null): boolean {
  const text = t.isJSXExpressionContainer(node) ? node.expression : node;
  const isText = t.isJSXText(node) || (text !== node && t.isStringLiteral(text));
  return t.isEmptyStatement(node) || (isText && (text as t.JSXText).value.trim() === "");
}
