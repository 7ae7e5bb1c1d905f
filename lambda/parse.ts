import { parse, parseExpression } from "@babel/parser";
import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";

export type Body = t.Expression | t.Program;

// A failed parse is slow, so a body that cannot be an expression is not tried as one.
const OPENS_A_STATEMENT = /^\s*(let|const|var|return|if|for|while|do|try|switch|throw)\s/;

export function parseStatements(text: string, options: ParserOptions = {}): t.Program {
  const { program } = parse(text, { ...options, attachComment: false, allowReturnOutsideFunction: true });
  return program;
}

/** Parses a body alone, so that no text can reach out of the function that it is put in. */
export function parseBody(body: string, options: ParserOptions = {}): Body {
  if (!OPENS_A_STATEMENT.test(body)) {
    try {
      return parseExpression(body, { ...options, attachComment: false });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  const program = parseStatements(body, options);
  const [first, second] = program.body;
  // `x + 1;` is meant as an expression too.
  const isExpression = first?.type === "ExpressionStatement" && !second && program.directives.length === 0;
  return isExpression ? first.expression : program;
}

/** What a body returns, if that is all it does. */
export function soleExpression(parsed: Body): t.Expression | undefined {
  if (parsed.type !== "Program") return parsed;
  const [first, second] = parsed.body;
  const isSole = first?.type === "ReturnStatement" && !second && parsed.directives.length === 0;
  return (isSole && first.argument) || undefined;
}

/** Runs a recursive walk of a body. */
export function withinDepth<Result>(walk: () => Result, purpose = "compile"): Result {
  try {
    return walk();
  } catch (error) {
    if ((error as Error).name !== "RangeError") throw error;
    throw new RangeError(`lambda: the body is nested too deep to ${purpose}`, { cause: error });
  }
}
