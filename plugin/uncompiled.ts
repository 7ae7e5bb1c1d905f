// Compiling removes a directive that turns a mode on, so one that is still there was never compiled.
import { traverseFast } from "@babel/types";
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
  let found: FoundDirective | undefined;
  try {
    traverseFast(parseFile(source, file), (node) => {
      if (node.type !== "DirectiveLiteral" || !TURNS_ON.test(node.value)) return;
      const { line, column } = node.loc!.start;
      found ??= { text: node.value, line, column: column + 1 };
    });
    return found;
  } catch {
    return findInOtherLanguage(source);
  }
}

function findInOtherLanguage(source: string): FoundDirective | undefined {
  const match = AS_STATEMENT.exec(source);
  if (!match) return undefined;
  const lines = source.slice(0, match.index).split("\n");
  return { text: match[2], line: lines.length, column: lines.at(-1)!.length + 1 };
}
