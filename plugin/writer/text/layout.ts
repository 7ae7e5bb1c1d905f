// Lays out the statements that take the place of one: on lines of their own if it had one, or else side by side.
import type { NodePath } from "@babel/traverse";
import type { Source } from "../source/source.js";
import { indentationAt } from "../source/style.js";

export interface Layout {
  /** Ends a statement. */
  end(text: string): string;
  lines(...statements: string[]): string;
  block(...statements: string[]): string;
}

/** Whether a statement's text could be read as more of the statement before. */
export const canContinue = (text: string): boolean => /^[([`+\-/<]/.test(text);

export function layoutAt({ text, style }: Source, { node }: NodePath): Layout {
  const indentation = indentationAt(text, node.start!);
  if (indentation === undefined) {
    const lines = (...statements: string[]): string => statements.join(" ");
    return { end: (code) => `${code};`, lines, block: (...statements) => `{ ${lines(...statements)} }` };
  }
  const lineBreak = style.newline + indentation;
  const lines = (...statements: string[]): string =>
    statements
      .map((code, index) => (index > 0 && !style.semicolon && canContinue(code) ? `;${code}` : code))
      .join(lineBreak);
  // A line break inside a template or a string is part of its value.
  const indented = (code: string): string =>
    /`|\\\r?\n/.test(code) ? code : code.replace(/\n(?![\r\n])/g, `\n${style.indent}`);
  return {
    end: (code) => code + style.semicolon,
    lines,
    block: (...statements) => lines("{", ...statements.map((code) => style.indent + indented(code)), "}"),
  };
}
