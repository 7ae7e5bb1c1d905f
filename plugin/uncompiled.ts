// Compiling removes a directive that turns a mode on, so one that is still there was never compiled.
import { traverseFast } from "@babel/types";
import type * as t from "@babel/types";
import { parseFile } from "./parse.js";

export interface FoundDirective {
  readonly text: string;
  /** Both count from 1, as a fault's do. */
  readonly line: number;
  readonly column: number;
}

const TURNS_ON = /^use robust\b/;
const AS_STATEMENT = /(?<=(?:^|[{;>])\s*)(["'])(use robust\b[a-z ]*)\1(?=\s*(?:[;}<]|\/[/*]|$))/m;

export function findDirective(source: string, file: string): FoundDirective | undefined {
  try {
    return findInProgram(parseFile(source, file).program);
  } catch {
    return findInOtherLanguage(source);
  }
}

function findInProgram(program: t.Program): FoundDirective | undefined {
  // The plugin leaves such a file as it is, directives and all.
  if (program.directives.some(({ value }) => value.value === "use no robust")) return undefined;
  let found: FoundDirective | undefined;
  traverseFast(program, (node) => {
    const literal = directiveIn(node);
    if (!literal || !TURNS_ON.test(literal.value)) return;
    const { line, column } = literal.loc!.start;
    found ??= { text: literal.value, line, column: column + 1 };
  });
  return found;
}

function directiveIn(node: t.Node): t.DirectiveLiteral | t.StringLiteral | undefined {
  if (node.type === "Directive") return node.value;
  // A tool that puts an import above a directive makes a mere statement of it.
  return node.type === "ExpressionStatement" && node.expression.type === "StringLiteral"
    ? node.expression
    : undefined;
}

function findInOtherLanguage(source: string): FoundDirective | undefined {
  const match = AS_STATEMENT.exec(source);
  if (!match) return undefined;
  const lines = source.slice(0, match.index).split("\n");
  return { text: match[2], line: lines.length, column: lines.at(-1)!.length + 1 };
}
