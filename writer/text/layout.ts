// Lays out the statements that take the place of one: on lines of their own if it had one, or else side by side.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Source } from "../source/source.js";
import { indentationAt } from "../source/style.js";
import { bare } from "./code.js";
import type { Code } from "./code.js";

export interface Layout {
  /** Ends a statement. */
  end(text: string): string;
  lines(...statements: string[]): string;
  block(...statements: string[]): string;
}

/** Whether a statement's text could be read as more of the statement before. */
const canContinue = (text: string): boolean => /^[([`+\-/<]/.test(text);

/** A line break inside a template or a string is part of its value. */
const canIndent = (code: string): boolean => !/`|\\\r?\n/.test(code);

const marginOf = (text: string, { node }: NodePath): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", node.start!) + 1, node.start!))![0];

/** The code of `from`, with its later lines indented for the line of `to`. */
export const movedTo = ({ text }: Source, code: string, from: NodePath, to: NodePath): string =>
  canIndent(code)
    ? code.replace(new RegExp(`\\n${marginOf(text, from)}(?![\\r\\n])`, "g"), `\n${marginOf(text, to)}`)
    : code;

export function layoutAt(
  { text, style }: Source,
  { node }: NodePath,
  indentation = indentationAt(text, node.start!),
): Layout {
  if (indentation === undefined) {
    const lines = (...statements: string[]): string => statements.join(" ");
    return { end: (code) => `${code};`, lines, block: (...statements) => `{ ${lines(...statements)} }` };
  }
  const lineBreak = style.newline + indentation;
  const kept = (statements: string[]): string[] =>
    statements.map((code, index) => (index > 0 && !style.semicolon && canContinue(code) ? `;${code}` : code));
  const lines = (...statements: string[]): string => kept(statements).join(lineBreak);
  const indented = (code: string): string =>
    canIndent(code) ? code.replace(/\n(?![\r\n])/g, `\n${style.indent}`) : code;
  return {
    end: (code) => code + style.semicolon,
    lines,
    block: (...statements) =>
      lines("{", ...kept(statements).map((code) => style.indent + indented(code)), "}"),
  };
}

/** A statement, or an arrow's expression, with other statements before it. */
export function preceded(source: Source, path: NodePath, statements: readonly string[], code: Code): string {
  const opensBlock = !path.inList && !source.isLambda;
  const layout = layoutAt(source, path, opensBlock ? marginOf(source.text, path) : undefined);
  const own = path.isExpression() && !code.isBlock ? layout.end(`return ${bare(code).text}`) : code.text;
  const all = [...statements.map(layout.end), own];
  return path.inList ? layout.lines(...all) : layout.block(...all);
}

/** Whether a statement's new text would continue the statement before, which has no semicolon. */
export function needsSemicolonBefore({ text, style }: Source, path: NodePath, newText: string): boolean {
  const { node, parent } = path;
  if (!path.isStatement() || !path.inList || !canContinue(newText) || text[node.start!] === "(") return false;
  const previous =
    path.getPrevSibling().node ?? ("directives" in parent ? parent.directives.at(-1) : undefined);
  return !!previous && text[previous.end! - 1] !== ";" && (!style.semicolon || !endsInBlock(previous));
}

function endsInBlock(statement: t.Node): boolean {
  if (statement.type === "IfStatement") return endsInBlock(statement.alternate ?? statement.consequent);
  if (/^(For|While|With|Labeled)/.test(statement.type)) return endsInBlock((statement as t.While).body);
  return /^((Block|Try|Switch)Statement|(Function|Class)Declaration)$/.test(statement.type);
}
