// The habits of a source, which code that is written into it follows.
import type * as t from "@babel/types";

export interface Style {
  readonly isTypeScript: boolean;
  readonly quote: string;
  readonly semicolon: ";" | "";
  /** One level of indentation. */
  readonly indent: string;
  readonly newline: string;
}

const MAY_OMIT_SEMICOLON = /^((Expression|Return|Throw)Statement|(Variable|Import)Declaration|Directive)$/;

/** Each habit is the commonest among `nodes`, which are all those of the source. */
export function styleOf(text: string, nodes: readonly t.Node[], isTypeScript: boolean): Style {
  const strings = nodes.filter(({ type }) => type === "StringLiteral" || type === "DirectiveLiteral");
  // JSX attributes have double quotes in most styles.
  const attributes = new Set<unknown>(nodes.map((node) => node.type === "JSXAttribute" && node.value));
  const quotes = strings.filter((node) => !attributes.has(node)).map(({ start }) => text[start!]);
  // Only a statement that ends its line could have gone either way.
  const endings = nodes
    .filter(
      ({ type, end }) => MAY_OMIT_SEMICOLON.test(type) && /^ ?(\r|\n|\/\/)/.test(text.slice(end!, end! + 3)),
    )
    .map(({ end }) => (text[end! - 1] === ";" ? ";" : ""));
  return {
    isTypeScript,
    quote: commonest(quotes) ?? '"',
    semicolon: commonest(endings) ?? ";",
    indent: commonest(nodes.flatMap((node) => stepInto(text, node))) ?? "  ",
    newline: commonest(text.match(/\r?\n/g) ?? []) ?? "\n",
  };
}

/** The blanks before `position`, if it is the first thing on its line. */
export function indentationAt(text: string, position: number): string | undefined {
  let start = position;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return text[start - 1] === "\n" ? text.slice(start, position) : undefined;
}

/** How much further a block's first statement is indented than its closing brace. */
function stepInto(text: string, node: t.Node): string[] {
  if (node.type !== "BlockStatement" || node.body.length === 0) return [];
  const inner = indentationAt(text, node.body[0].start!);
  const outer = indentationAt(text, node.end! - 1);
  return inner && outer !== undefined && inner.length > outer.length ? [inner.slice(outer.length)] : [];
}

function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
